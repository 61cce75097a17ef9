import type { JSX } from 'preact';
import { shortAddress } from '../../accounts/account';
import type { Kind } from '../../chain/games';
import type { Profile } from '../../chain/types';
import { labelFrom, profileOf, ratingWords } from './profiles';

interface Props {
  account: string;
  /** Shows the rating in this game. */
  kind?: Kind;
  /** Saves reading it. */
  profile?: Profile;
}

export function Avatar({ account, label }: { account: string; label: string | null }): JSX.Element {
  const hue = [...account].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  return (
    <span class="avatar" style={{ '--hue': `${hue}` }} aria-hidden="true">
      {label?.[0]?.toUpperCase() ?? account[2]}
    </span>
  );
}

/** A name never shows without its address, so that nobody can pass for another. */
export function PlayerName({ account, kind, profile }: Props): JSX.Element {
  const player = profile ?? profileOf(account);
  const label = labelFrom(account, player);
  const rating = player?.ratings.find((rating) => rating.kind === kind);
  return (
    <span class="player" title={account}>
      <Avatar account={account} label={label} />
      <span class="player-text">
        <span>
          <b>{label ?? 'Anonymous'}</b>{' '}
          {rating && <span class="rating">{ratingWords(rating)}</span>}
        </span>
        <small>{shortAddress(account)}</small>
      </span>
    </span>
  );
}
