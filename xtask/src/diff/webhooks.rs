//! Webhooks, and other things that a provider signs.

use indexmap::IndexSet;

use super::arguments::Argument;
use super::markdown::{code, set};
use super::pairs::Pairs;
use super::types::Usage;
use super::{Aspect, Class, Comparison};
use crate::model::{
    Encoding, MessagePart, Record, RecordSource, SignatureCheck, Signed, SignedTime, TimeSource,
    Type, WebhookSignature, Webhooks,
};

impl Comparison<'_> {
    pub(super) fn webhooks(&mut self, old: Option<&Webhooks>, new: Option<&Webhooks>) {
        let (old, new) = match (old, new) {
            (Some(old), Some(new)) => (old, new),
            (Some(_), None) => return self.note(Class::Breaking, "webhooks", "removed"),
            (None, Some(_)) => return self.note(Class::Other, "webhooks", "new"),
            (None, None) => return,
        };
        let Webhooks {
            docs: _,
            events,
            // The union's tag spells them.
            name_paths: _,
            records,
            signature,
            examples: _,
        } = old;
        let usage = Usage {
            is_sent: false,
            is_received: true,
        };
        self.union("webhooks::Event", events, &new.events, usage);
        self.records(records, &new.records);

        let (verifier, parser) = ("webhooks::Verifier", "webhooks::parse_unverified");
        match (signature, &new.signature) {
            (Some(old), Some(new)) => self.aspects(verifier, [old, new].map(signature_aspects)),
            (Some(_), None) => {
                self.note(Class::Breaking, verifier, "replaced by `parse_unverified`");
                self.note(
                    Class::Dangerous,
                    "webhooks",
                    "deliveries are no longer verified",
                );
            }
            (None, Some(_)) => self.note(Class::Breaking, parser, "replaced by `Verifier`"),
            (None, None) => {}
        }
    }

    fn records(&mut self, old: &[Record], new: &[Record]) {
        let pairs = Pairs::of(old, new).by(|record| &record.name);
        let subject = |record: &Record| format!("webhooks::Event::{}", record.name);
        for record in pairs.removed {
            self.note(Class::Breaking, &subject(record), "removed");
        }
        for record in pairs.added {
            self.note(Class::Other, &subject(record), "new");
        }
        for (old, new) in pairs.kept {
            self.ty(&subject(old), "type", &old.ty, &new.ty);
            let class = match [&old.source, &new.source] {
                [RecordSource::Read { .. }, RecordSource::Read { .. }] => Class::Dangerous,
                _ => Class::Breaking,
            };
            let sources = [old, new].map(|record| match &record.source {
                RecordSource::Held => "its type".to_owned(),
                RecordSource::Read { variants, path } => {
                    format!("{} of {}", code(path), set(variants))
                }
            });
            self.aspect(class, &subject(old), "source", sources);
        }
    }

    pub(super) fn signature_checks(&mut self, old: &[SignatureCheck], new: &[SignatureCheck]) {
        let pairs = Pairs::of(old, new).by(|check| &check.name);
        let subject = |name: &str| format!("signatures::{name}");
        for check in pairs.removed {
            self.note(Class::Breaking, &subject(&check.name), "removed");
        }
        for check in pairs.added {
            self.note(Class::Other, &subject(&check.name), "new");
        }
        for (old, new) in pairs.kept {
            let SignatureCheck {
                name,
                docs: _,
                signed,
                scheme,
            } = old;
            let (subject, signed) = (subject(name), [signed, &new.signed]);
            let [old_arguments, new_arguments] = signed.map(arguments);
            self.arguments(&subject, &old_arguments, &new_arguments);
            let messages = signed.map(|signed| match signed {
                Signed::Message(parts) => message(parts),
                Signed::SortedFields(field) => format!("the sorted fields but {}", code(field)),
            });
            self.aspect(Class::Dangerous, &subject, "signed message", messages);
            let hashes = [scheme, &new.scheme].map(|scheme| scheme.hash.to_string());
            self.aspect(Class::Dangerous, &subject, "hash", hashes);
            let encodings = [scheme.encoding, new.scheme.encoding].map(encoding_name);
            self.aspect(Class::Dangerous, &subject, "encoding", encodings);
        }
    }
}

fn arguments(signed: &Signed) -> Vec<Argument<'_>> {
    let key = Argument::named("key", Type::Bytes);
    let parts = match signed {
        Signed::Message(parts) => parts,
        Signed::SortedFields(_) => {
            return vec![key, Argument::named("fields", Type::Map(Type::Text.into()))];
        }
    };
    let names = parts.iter().filter_map(|part| match part {
        MessagePart::Placeholder(name) => Some(name.as_str()),
        MessagePart::Text(_) => None,
    });
    let names: IndexSet<_> = names.chain(["signature"]).collect();
    let texts = names.iter().map(|name| Argument::named(name, Type::Text));
    [key].into_iter().chain(texts).collect()
}

fn signature_aspects(signature: &WebhookSignature) -> [Aspect; 8] {
    let WebhookSignature {
        header,
        message: parts,
        scheme,
        key,
        separator,
        prefixes,
        timestamp,
        // Only the signer in `testing` uses them.
        unsigned_headers: _,
    } = signature;
    let timestamp = match timestamp {
        Some(SignedTime {
            source,
            in_millis,
            tolerance_seconds,
        }) => {
            let unit = if *in_millis {
                "milliseconds"
            } else {
                "seconds"
            };
            let age =
                tolerance_seconds.map_or("of any age".to_owned(), |s| format!("within {s} s"));
            let source = match source {
                TimeSource::Header(header) => code(header),
                TimeSource::Prefix(prefix) => format!("the entry {}", code(prefix)),
                TimeSource::Position(index) => format!("entry {index}"),
            };
            format!("{source} in {unit} {age}")
        }
        None => "none".to_owned(),
    };
    [
        ("signature header", code(header)),
        ("signed message", message(parts)),
        ("hash", scheme.hash.to_string()),
        ("encoding", encoding_name(scheme.encoding)),
        ("key", key.map_or("text".to_owned(), encoding_name)),
        (
            "separator",
            separator.map_or("none".to_owned(), |c| code(format!("{c:?}"))),
        ),
        ("prefix list", set(prefixes)),
        ("timestamp", timestamp),
    ]
    .map(|(aspect, text)| (Class::Dangerous, aspect, text))
}

fn message(parts: &[MessagePart]) -> String {
    let parts = parts.iter().map(|part| match part {
        MessagePart::Text(text) => text.clone(),
        MessagePart::Placeholder(name) => format!("{{{name}}}"),
    });
    code(parts.collect::<String>())
}

fn encoding_name(encoding: Encoding) -> String {
    let name = match encoding {
        Encoding::Hex => "hex",
        Encoding::Base64 => "base64",
    };
    name.to_owned()
}
