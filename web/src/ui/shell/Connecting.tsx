import type { JSX } from 'preact';
import { chooseNode, chosenNode } from '../../chain/node-address';
import { Button } from '../common/Button';
import { Form, TextField } from '../common/Form';
import { useAfter } from '../common/hooks';
import { nodeUrl, startFailure } from '../state';

const PATIENCE_MS = 4_000;

export function NodeForm(): JSX.Element {
  const switchNode = (url: string | null) => {
    chooseNode(url);
    location.reload();
  };
  return (
    <>
      <Form inline action="Connect" submit={(fields) => switchNode(fields('node'))}>
        <TextField label="Node address" name="node" initial={nodeUrl.value ?? ''} />
      </Form>
      <small>Use only a node that you trust: all that you see here comes from it.</small>
      {chosenNode() && (
        <div class="buttons">
          <Button run={() => switchNode(null)}>Use the default node</Button>
        </div>
      )}
    </>
  );
}

export function Connecting(): JSX.Element {
  const slow = useAfter(PATIENCE_MS);
  if (!slow && !startFailure.value)
    return (
      <p class="empty" aria-busy="true">
        Connecting to the chain…
      </p>
    );
  return (
    <section class="card message">
      <h1>{startFailure.value ? 'Can’t use this node' : 'Waiting for the node'}</h1>
      <p>
        {startFailure.value ??
          `No answer yet from ${nodeUrl.value ?? location.host}. Is the node running? This page keeps trying.`}
      </p>
      <NodeForm />
    </section>
  );
}
