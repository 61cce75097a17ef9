import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Part, type Trouble } from '../../support/parts';
import { reloadPage } from '../closing';
import { Button } from './Button';
import { Loading } from './Message';

type View<Props> = (props: Props) => JSX.Element;
type PropsOf<Shown> = Shown extends View<infer Props> ? Props & object : never;

const TROUBLES: Record<Trouble, string> = {
  Unreachable: 'This part of the page has not arrived: its server is out of reach. Trying again…',
  Outdated: 'Parlour has been updated. Reloading…',
  Broken: 'This part of the page could not be loaded.',
};

/** The component `name` of the file of that name, which is loaded when it is first shown. */
export function onDemand<Name extends string, Module extends Record<Name, View<never>>>(
  name: Name,
  run: () => Promise<Module>,
  meanwhile: (notice: JSX.Element, props: PropsOf<Module[Name]>) => JSX.Element = (notice) =>
    notice,
): View<PropsOf<Module[Name]>> {
  const part = new Part(name, run);
  return (props) => {
    const Loaded = part.module.value?.[name] as View<object> | undefined;
    return Loaded ? <Loaded {...props} /> : meanwhile(<Awaited part={part} />, props);
  };
}

function Awaited({ part }: { part: Part<unknown> }): JSX.Element {
  const trouble = part.trouble.value;
  useLayoutEffect(() => {
    void part.load();
    if (trouble === 'Outdated') reloadPage();
  }, [part, trouble]);
  if (!trouble) return <Loading />;
  return (
    <div class="empty" role="alert">
      <p>{TROUBLES[trouble]} Your matches and secrets are safe, but clocks may be running.</p>
      {trouble === 'Broken' && <Button run={reloadPage}>Reload</Button>}
    </div>
  );
}
