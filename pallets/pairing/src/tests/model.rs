//! Drives accounts through random seeks, renewals, withdrawals, mishaps and results. A plain list
//! says what each call should do, and money and both pallets' storage are checked after every step.

use super::support::*;
use fastrand::Rng;
use frame_support::traits::fungible::{Inspect, InspectHold, Mutate};
use frame_support::traits::tokens::Preservation::Preserve;
use pallet_games::LiveMatches;
use std::collections::{BTreeMap, BTreeSet};

const ACCOUNTS: u32 = 10;
const WINDOW: u32 = 300;

#[derive(Clone)]
struct Wish {
    id: SeekId,
    who: AccountId32,
    stake: u64,
    rating: u16,
    reach: u16,
    until: u32,
}

#[derive(Default)]
struct Model {
    wishes: Vec<Wish>,
    next_id: SeekId,
    owned: BTreeMap<AccountId32, u64>,
    seen: BTreeSet<&'static str>,
}

/// Whether `who` could start a match for `stake`, once `freed` has come off hold.
fn can_play(who: &AccountId32, stake: u64, freed: u64) -> bool {
    let needed = stake + DEPOSIT + Games::fee_reserve(&CHESS.game) + Balances::minimum_balance();
    LiveMatches::<Test>::get(who).len() < MAX_LIVE as usize
        && Balances::free_balance(who) + freed >= needed
}

impl Model {
    fn seek(&mut self, who: &AccountId32, stake: u64, rating: u16, reach: u16) {
        let now = System::block_number();
        let mut after = self.wishes.clone();
        let lapsed = |it: &Wish| it.stake == stake && it.until < now;
        let freed =
            after.extract_if(.., |it| lapsed(it)).filter(|it| it.who == *who).count() as u64;
        let is_new = !after.iter().any(|it| it.stake == stake && it.who == *who);
        let mut is_taken = is_new && can_play(who, stake, freed * (stake + DEPOSIT));

        let suits =
            |it: &Wish| it.stake == stake && it.rating.abs_diff(rating) <= it.reach.min(reach);
        let mut opponent = None;
        while let Some(place) = after.iter().position(suits).filter(|_| opponent.is_none()) {
            let met = after.remove(place).who;
            opponent = Some(met).filter(|met| can_play(met, stake, stake + DEPOSIT));
            if is_taken {
                self.seen.insert(if opponent.is_some() { "paired" } else { "cannot play" });
            }
        }
        if opponent.is_none() {
            is_taken &= after.iter().filter(|it| it.who == *who).count() < MAX_SEEKS as usize;
            let (id, who) = (self.next_id, who.clone());
            after.push(Wish { id, who, stake, rating, reach, until: now + WINDOW });
            self.next_id += u64::from(is_taken);
        }

        let id = NextMatchId::<Test>::get();
        let result = seek_with(who, Terms { stake, ..CHESS }, around(rating, reach), None);
        assert_eq!(result.is_ok(), is_taken, "{result:?}");
        let expected = opponent.filter(|_| is_taken).map(|it| [it, who.clone()]);
        assert_eq!(Matches::<Test>::contains_key(id).then(|| players(id)), expected);
        if is_taken {
            self.wishes = after;
        }
    }

    fn step(&mut self, rng: &mut Rng, ratings: &BTreeMap<AccountId32, u16>) {
        let (who, rating) = rng.choice(ratings).unwrap();
        let (now, some_id) = (System::block_number(), self.next_id.saturating_sub(rng.u64(..8)));
        let own = self.wishes.iter().position(|it| it.id == some_id && it.who == *who);
        match rng.u8(..100) {
            0..=34 => self.seek(who, STAKE * rng.u64(..5), *rating, rng.u16(100..400)),
            35..=49 => {
                let live = own.filter(|place| self.wishes[*place].until >= now);
                assert_eq!(Pairing::renew_seek(by(who), some_id).is_ok(), live.is_some());
                if let Some(place) = live {
                    self.wishes[place].until = now + WINDOW;
                    self.seen.insert("renewed");
                }
            }
            50..=59 => {
                assert_eq!(Pairing::withdraw_seek(by(who), some_id).is_ok(), own.is_some());
                if let Some(place) = own {
                    self.wishes.remove(place);
                    self.seen.insert("withdrawn");
                }
            }
            60..=69 => wait(rng.u32(1..120)),
            70..=74 => {
                idle();
                if self.wishes.extract_if(.., |it| it.until < now).count() > 0 {
                    self.seen.insert("lapsed");
                }
            }
            75..=79 => {
                let (to, _) = rng.choice(ratings).unwrap();
                let amount = (Balances::free_balance(who) - 1) / rng.u64(1..3);
                Balances::transfer(who, to, amount, Preserve).unwrap();
                self.pay(who, to, amount);
            }
            _ => self.end_a_match(who),
        }
    }

    /// Resigns, or finds that both have let the toss run out.
    fn end_a_match(&mut self, who: &AccountId32) {
        let Some(&id) = LiveMatches::<Test>::get(who).first() else { return };
        let stake = Matches::<Test>::get(id).unwrap().phase.agreed_stake();
        if Games::resign(by(who), id).is_ok() {
            self.pay(who, players(id).iter().find(|it| *it != who).unwrap(), stake);
            self.seen.insert("won");
        } else {
            assert_ok!(Games::claim_timeout(by(who), id));
        }
    }

    fn pay(&mut self, from: &AccountId32, to: &AccountId32, amount: u64) {
        *self.owned.get_mut(from).unwrap() -= amount;
        *self.owned.get_mut(to).unwrap() += amount;
    }

    fn check(&self) {
        let mut stored: Vec<_> = Seeks::<Test>::iter().map(|(id, it)| (id, it.until)).collect();
        stored.sort();
        assert_eq!(stored, self.wishes.iter().map(|it| (it.id, it.until)).collect::<Vec<_>>());
        for (who, owned) in &self.owned {
            let wishes = self.wishes.iter().filter(|it| it.who == *who);
            assert_eq!(held(who), wishes.map(|it| it.stake + DEPOSIT).sum::<u64>());
            assert_eq!(Balances::free_balance(who) + Balances::total_balance_on_hold(who), *owned);
        }
        assert_ok!(Pairing::check_invariants());
    }
}

#[test]
fn seeks_pair_hold_and_refund_as_a_plain_list_says_through_random_play() {
    let mut seen = BTreeSet::new();
    for seed in 0..6 {
        run(|| {
            let (mut rng, mut model) = (Rng::with_seed(seed), Model::default());
            let ratings: BTreeMap<_, _> =
                (0..ACCOUNTS).map(|number| (stranger(number), rng.u16(1_100..1_900))).collect();
            Rated::set(ratings.clone());
            model.owned = ratings.keys().map(|who| (who.clone(), ENDOWMENT)).collect();
            for _ in 0..600 {
                System::reset_events();
                model.step(&mut rng, &ratings);
                model.check();
            }
            seen.extend(model.seen);
        });
    }
    assert_eq!(seen, ["cannot play", "lapsed", "paired", "renewed", "withdrawn", "won"].into());
}
