//! Reading a block's events, and from them what became of each transaction.

use super::{compatibility, runtime::Runtime, shape::variants_of};
use crate::{Address, Chip, Error, Event};
use codec::Decode;
use std::{collections::HashMap, sync::LazyLock};
use subxt::{error::DispatchError, events::Phase};

static INDICES: LazyLock<HashMap<(&str, &str), u8>> = LazyLock::new(|| {
    let variants = variants_of::<Event>().into_iter();
    variants.map(|it| ((compatibility::pallet_of(it.name), it.name), it.index)).collect()
});

/// What became of one transaction.
#[derive(Clone)]
pub(super) struct Dispatched {
    pub result: Result<(), Error>,
    pub events: Vec<Event>,
    pub fee: Chip,
}

impl Runtime {
    /// A block's events, and the fate of each of its transactions. Unknown events are passed over.
    pub fn read_events(&self, bytes: Vec<u8>, count: usize) -> (Vec<Event>, Vec<Dispatched>) {
        let unread = Err(Error::Incompatible("the events of a transaction can't be read".into()));
        let mut dispatched =
            vec![Dispatched { result: unread, events: Vec::new(), fee: Chip::ZERO }; count];
        let mut events = Vec::new();
        for record in self.subxt.events().from_bytes(bytes).iter().flatten() {
            let (name, fields) =
                ((record.pallet_name(), record.event_name()), record.field_bytes());
            let event = INDICES
                .get(&name)
                .and_then(|index| Event::decode(&mut [&[*index], fields].concat().as_slice()).ok());
            events.extend(event.clone());

            let Phase::ApplyExtrinsic(index) = record.phase() else { continue };
            let Some(transaction) = dispatched.get_mut(index as usize) else { continue };
            match name {
                ("System", "ExtrinsicSuccess") => transaction.result = Ok(()),
                ("System", "ExtrinsicFailed") => transaction.result = Err(self.refusal(fields)),
                ("TransactionPayment", "TransactionFeePaid") => {
                    let paid = <(Address, Chip)>::decode(&mut &*fields);
                    transaction.fee = paid.map_or(Chip::ZERO, |(_, fee)| fee);
                }
                _ => transaction.events.extend(event),
            }
        }
        (events, dispatched)
    }

    fn refusal(&self, fields: &[u8]) -> Error {
        let refused = |name: String, docs: String| Error::Refused { name, docs };
        let unknown = || refused("Unknown".into(), "The chain refused the call.".into());
        // subxt takes all that follows a pallet's error for part of it, so cut the rest off.
        let error = fields.get(..MODULE_ERROR_BYTES).unwrap_or(fields);
        match DispatchError::decode_from(error, self.subxt.metadata()) {
            Ok(DispatchError::Module(error)) => error.details().map_or_else(
                |_| unknown(),
                |details| {
                    let lines: Vec<_> = details.variant.docs.iter().map(|it| it.trim()).collect();
                    refused(details.variant.name.clone(), lines.join(" "))
                },
            ),
            Ok(DispatchError::Token(error)) => refused(format!("{error:?}"), error.to_string()),
            Ok(error) => refused(format!("{error:?}"), error.to_string()),
            Err(_) => unknown(),
        }
    }
}

/// The longest `DispatchError`: its variant, a pallet, and four bytes of that pallet's error.
const MODULE_ERROR_BYTES: usize = 6;
