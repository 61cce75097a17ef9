import type { JSX } from 'preact';
import { CheckField } from '../common/Form';
import { useTask } from '../common/hooks';
import { sounds } from './sounds';
import { chooseNotifications, notifies } from './turns';

export function AlertSettings(): JSX.Element {
  const [asking, start] = useTask();
  return (
    <section class="card padded">
      <h2>Alerts</h2>
      <CheckField
        label="Sounds"
        name="sounds"
        hint="For a move, a capture, low time, and the start and the end of a game."
        checked={sounds.on.value}
        onToggle={sounds.set}
      />
      <CheckField
        label="Notifications"
        name="notifications"
        hint="When it is your turn and this tab is hidden. The browser asks you first."
        checked={asking || notifies()}
        onToggle={(on) => start(() => chooseNotifications(on))}
      />
    </section>
  );
}
