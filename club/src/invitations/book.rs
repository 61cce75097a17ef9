//! The rules of invitations, apart from any disk, chain or clock.

use parlour_client::{rules::commitment, Address, Chip};
use serde::{Deserialize, Serialize};

/// What the purse keeps back for each payment's fee, which is far less, and to stay alive.
const MARGIN: Chip = Chip::whole(1);

/// Why an invitation pays nothing now. A variant's name is what programs see.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("The club has no such invitation. The link may be mistyped or cut short.")]
    UnknownInvitation,
    #[error("This invitation is spent: it has been used as often as it can be.")]
    InvitationSpent,
    #[error("This invitation has expired. Ask the organiser for another.")]
    InvitationExpired,
    #[error("The organiser has revoked this invitation.")]
    InvitationRevoked,
    #[error("This account has already used this invitation, and has been paid.")]
    AlreadyRedeemed,
    #[error("The invitation is used, and its CHIP will arrive when the chain makes a block.")]
    PaymentPending,
    #[error("The club has too little CHIP to pay this invitation, which is still good. Tell the organiser.")]
    ClubOutOfChips,
    #[error("The club can't reach its records just now. Try again soon.")]
    ClubUnavailable,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Invitation {
    pub id: u32,
    /// The secret itself is in the link alone.
    #[serde(with = "hex")]
    secret_hash: [u8; 32],
    pub chips: Chip,
    pub uses: u32,
    /// In seconds since 1970.
    pub expires: Option<u64>,
    pub revoked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Payment {
    pub invitation: u32,
    pub to: Address,
    pub chips: Chip,
    pub nonce: u32,
}

/// The account that pays invitations, as some block left it.
#[derive(Clone, Copy)]
pub struct Purse {
    pub nonce: u32,
    pub free: Chip,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Use {
    First(Payment),
    Repeated(Payment),
}

#[derive(Default, Serialize, Deserialize)]
pub struct Book {
    pub invitations: Vec<Invitation>,
    /// In the order of their nonces.
    pub payments: Vec<Payment>,
}

fn hash_of(secret: &str) -> [u8; 32] {
    commitment::hash(&[b"parlour/invitation", secret.to_ascii_lowercase().as_bytes()])
}

impl Book {
    pub fn add(
        &mut self,
        secret: &str,
        chips: Chip,
        uses: u32,
        expires: Option<u64>,
    ) -> Invitation {
        let id = self.invitations.last().map_or(1, |last| last.id.saturating_add(1));
        let secret_hash = hash_of(secret);
        let invitation = Invitation { id, secret_hash, chips, uses, expires, revoked: false };
        self.invitations.push(invitation.clone());
        invitation
    }

    pub fn find(&self, secret: &str) -> Result<&Invitation, Refusal> {
        let hash = hash_of(secret);
        self.invitations.iter().find(|it| it.secret_hash == hash).ok_or(Refusal::UnknownInvitation)
    }

    pub fn payments_of(&self, id: u32) -> impl Iterator<Item = &Payment> {
        self.payments.iter().filter(move |payment| payment.invitation == id)
    }

    /// Whether somebody new could use it.
    pub fn check(&self, invitation: &Invitation, now: u64) -> Result<(), Refusal> {
        if self.payments_of(invitation.id).count() >= invitation.uses as usize {
            Err(Refusal::InvitationSpent)
        } else if invitation.revoked {
            Err(Refusal::InvitationRevoked)
        } else if invitation.expires.is_some_and(|end| end <= now) {
            Err(Refusal::InvitationExpired)
        } else {
            Ok(())
        }
    }

    /// `purse` may be out of date: whatever has been paid since is then counted as still owed.
    pub fn redeem(
        &mut self,
        secret: &str,
        to: Address,
        purse: Purse,
        now: u64,
    ) -> Result<Use, Refusal> {
        let invitation = self.find(secret)?;
        if let Some(earlier) = self.payments_of(invitation.id).find(|payment| payment.to == to) {
            return Ok(Use::Repeated(*earlier));
        }
        self.check(invitation, now)?;
        // A transfer that failed would use its nonce, and so pass for paid.
        let owed = self.payments.iter().filter(|payment| payment.nonce >= purse.nonce);
        if owed.fold(invitation.chips + MARGIN, |sum, it| sum + it.chips + MARGIN) > purse.free {
            return Err(Refusal::ClubOutOfChips);
        }
        let next = self.payments.last().map_or(0, |last| last.nonce.saturating_add(1));
        let nonce = next.max(purse.nonce);
        let payment = Payment { invitation: invitation.id, to, chips: invitation.chips, nonce };
        self.payments.push(payment);
        Ok(Use::First(payment))
    }
}

#[cfg(test)]
mod tests {
    use super::{Refusal::*, *};

    const RICH: Purse = Purse { nonce: 0, free: Chip::whole(1_000) };

    fn book(uses: u32, expires: Option<u64>) -> Book {
        let mut book = Book::default();
        book.add("ab", Chip::whole(50), uses, expires);
        book
    }

    fn nonce(book: &mut Book, who: u8, purse: Purse, now: u64) -> Result<u32, Refusal> {
        let (Use::First(it) | Use::Repeated(it)) =
            book.redeem("AB", Address([who; 32]), purse, now)?;
        Ok(it.nonce)
    }

    #[test]
    fn each_use_takes_the_next_nonce_and_an_account_keeps_its_own() {
        let mut book = book(2, None);
        let nonces = [1, 1, 2, 3, 1].map(|who| nonce(&mut book, who, RICH, 0));
        assert_eq!(nonces, [Ok(0), Ok(0), Ok(1), Err(InvitationSpent), Ok(0)]);
        assert_eq!(book.payments.len(), 2);
    }

    #[test]
    fn a_nonce_that_the_purse_has_used_for_something_else_is_passed_over() {
        let mut book = book(2, None);
        assert_eq!(nonce(&mut book, 1, Purse { nonce: 7, ..RICH }, 0), Ok(7));
        assert_eq!(nonce(&mut book, 2, RICH, 0), Ok(8));
    }

    #[test]
    fn a_link_that_pays_nothing_says_why() {
        let mut book = book(9, Some(100));
        assert_eq!(book.find("abc").err(), Some(UnknownInvitation));
        assert_eq!(nonce(&mut book, 1, RICH, 99), Ok(0));
        assert_eq!(nonce(&mut book, 2, RICH, 100), Err(InvitationExpired));
        book.invitations[0].revoked = true;
        assert_eq!(nonce(&mut book, 2, RICH, 0), Err(InvitationRevoked));
        assert_eq!(nonce(&mut book, 1, RICH, 100), Ok(0));
    }

    #[test]
    fn a_book_of_the_first_version_still_opens() {
        let mut book: Book = serde_json::from_str(include_str!("book-v1.json")).unwrap();
        let alice = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY".parse().unwrap();
        assert!(matches!(book.redeem("ab", alice, RICH, 0), Ok(Use::Repeated(_))));
        assert_eq!(nonce(&mut book, 1, RICH, 1_800_000_000), Err(InvitationExpired));
        assert_eq!(nonce(&mut book, 1, RICH, 0), Ok(1));
        assert_eq!(book.payments[1].chips.decimal(), "2.5");
    }

    #[test]
    fn what_is_still_owed_cannot_be_promised_again() {
        let mut book = book(9, None);
        let before = Purse { nonce: 0, free: Chip::whole(101) };
        assert_eq!(nonce(&mut book, 1, before, 0), Ok(0));
        assert_eq!(nonce(&mut book, 2, before, 0), Err(ClubOutOfChips));
        assert_eq!(nonce(&mut book, 2, Purse { nonce: 1, free: Chip::whole(51) }, 0), Ok(1));
    }
}
