import type { JSX } from 'preact';
import type { User } from '../../match/play-key';
import { importSecrets } from '../../secrets/import';
import { complain, tell } from '../../support/notices';
import { AlertSettings } from '../alerts/AlertSettings';
import { Cautions } from '../club/Cautions';
import { Button } from '../common/Button';
import { exportSecrets } from '../common/files';
import { SelectField } from '../common/Form';
import { matchLink } from '../routes';
import { currentSession } from '../state';
import { chooseTheme, chosenTheme, THEMES } from '../theme';
import { NodeForm } from './Connecting';

const THEME_NAMES = { system: 'As the system', light: 'Light', dark: 'Dark' };

export function Settings(): JSX.Element {
  const { user } = currentSession();
  return (
    <div class="page narrow">
      <h1>Settings</h1>
      <section class="card padded">
        <h2>Appearance</h2>
        <SelectField
          label="Theme"
          name="theme"
          initial={chosenTheme()}
          choices={THEMES.map((theme) => [theme, THEME_NAMES[theme]])}
          onChoose={chooseTheme}
        />
      </section>
      <AlertSettings />
      <section class="card padded">
        <h2>Node</h2>
        <NodeForm />
        <Cautions />
      </section>
      <section class="card padded">
        <h2>Secrets</h2>
        <p class="aside">
          Your codes, fleets, play keys and off-chain moves are kept only in this browser, and
          clearing its data in mid-match can lose you the match. Export them to go on in another
          browser or with the <code>parlour</code> command. Whoever has the file can play or resign
          for you.
        </p>
        {user ? (
          <SavedSecrets user={user} />
        ) : (
          <p class="aside">Choose an account to see its secrets.</p>
        )}
      </section>
      <p class="aside">
        Parlour is free software, under the GPL 3.0 or later. The chess pieces are by Colin M. L.
        Burnett (GPL 2.0 or later). <a href="licences.txt">Licences of the libraries and fonts</a>
      </p>
    </div>
  );
}

export function ImportButton({ user }: { user: User }): JSX.Element {
  const onChange = async ({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>) => {
    for (const file of [...(input.files ?? [])]) {
      await importSecrets(user.chain, user.vault, file).then(
        (id) => tell(`Imported the secrets of match ${id}.`),
        complain,
      );
    }
    input.value = '';
  };
  return (
    <label class="button">
      Import secrets
      <input
        class="unseen"
        type="file"
        accept=".json,application/json"
        multiple
        onChange={onChange}
      />
    </label>
  );
}

function SavedSecrets({ user }: { user: User }): JSX.Element {
  const saved = [...user.vault.matches.value.values()].sort(
    (one, other) => other.secrets.match - one.secrets.match,
  );
  return (
    <>
      <div class="buttons">
        <ImportButton user={user} />
      </div>
      {saved.length > 0 && (
        <ul class="saved">
          {saved.map(({ secrets, closed }) => (
            <li key={secrets.match}>
              <a href={matchLink(secrets.match)}>Match {secrets.match}</a>
              <small>{closed ? 'over' : 'unfinished'}</small>
              <Button
                label={`Export the secrets of match ${secrets.match}`}
                run={() => exportSecrets(secrets)}
              >
                Export
              </Button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
