import type { JSX } from 'preact';
import { houseBot, type Level, LEVELS } from '../../accounts/house';
import type { Kind } from '../../chain/games';
import type { SeekTerms } from '../../chain/seeks';
import { createMatch } from '../../match/lobby';
import { Button } from '../common/Button';
import { Picker } from '../common/Picker';
import { openMatch } from '../routes';
import { asUser, currentSession } from '../state';
import { LEVEL_WORDS } from '../words';
import { levelChoice } from './choices';
import { botTerms } from './terms';

/** The levels at which the house plays a game, and the one to offer first. */
export function botLevels(kind: Kind): { levels: Level[]; level: Level | undefined } {
  const levels = LEVELS.filter((level) => houseBot(currentSession().chain, kind, level));
  return {
    levels,
    level: levels.find((level) => level === levelChoice.chosen.value) ?? levels.at(-1),
  };
}

interface Props {
  kind: Kind;
  /** In place of the usual options and clock. */
  sought?: SeekTerms;
}

export function PlayBot({ kind, sought }: Props): JSX.Element | null {
  const { levels, level } = botLevels(kind);
  const bot = level && houseBot(currentSession().chain, kind, level);
  if (!bot) return null;
  const usual = botTerms(kind, bot);
  const { game, clock } = sought ?? usual;
  const play = () =>
    asUser(async (user) => {
      const { seeker } = currentSession();
      if (seeker && !(await seeker.withdrawOwn())) return;
      openMatch(await createMatch(user, { ...usual, game, clock }));
    });
  return (
    <span class="joined">
      <Button run={play}>Play the bot</Button>
      {levels.length > 1 && (
        <Picker
          label="Level of the bot"
          options={levels}
          chosen={level}
          words={(level) => LEVEL_WORDS[level]}
          choose={levelChoice.choose}
        />
      )}
    </span>
  );
}
