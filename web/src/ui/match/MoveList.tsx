import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Step } from '../../records/lines';
import { Button } from '../common/Button';
import { useKeys } from '../common/hooks';
import { Icon } from '../common/Icon';

interface Props {
  steps: Step[];
  /** How many steps the board shows. */
  shown: number;
  onShow: (count: number) => void;

  children: ComponentChildren;
}

export function MoveList({ steps, shown, onShow, children }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const jumps = [
    { icon: 'first', label: 'First position', key: 'Home', to: 0 },
    { icon: 'previous', label: 'Previous move', key: 'ArrowLeft', to: Math.max(0, shown - 1) },
    { icon: 'next', label: 'Next move', key: 'ArrowRight', to: Math.min(steps.length, shown + 1) },
    { icon: 'last', label: 'Latest position', key: 'End', to: steps.length },
  ] as const;
  useKeys((pressed) => {
    const jump = jumps.find(({ key }) => key === pressed);
    if (jump) onShow(jump.to);
    return jump !== undefined;
  });
  useEffect(() => {
    // scrollIntoView would move the whole page too.
    const current = list.current?.querySelector<HTMLElement>('[aria-current]');
    list.current?.scrollTo(0, (current?.offsetTop ?? 0) - list.current.clientHeight / 2);
  }, [shown]);
  return (
    <section class="moves" aria-label="Moves">
      <ol ref={list} tabIndex={0} aria-label="Moves so far">
        {steps.map(({ label }, index) => (
          <li key={index}>
            <button
              type="button"
              tabIndex={-1}
              aria-current={index + 1 === shown ? 'step' : undefined}
              onClick={() => onShow(index + 1)}
            >
              {label}
            </button>
          </li>
        ))}
      </ol>
      {steps.length === 0 && <p class="aside">No moves yet</p>}
      <div class="stepper">
        {jumps.map(({ icon, label, to }) => (
          <Button
            key={icon}
            look="quiet"
            label={label}
            disabled={to === shown}
            run={() => onShow(to)}
          >
            <Icon name={icon} />
          </Button>
        ))}
        {children}
      </div>
    </section>
  );
}
