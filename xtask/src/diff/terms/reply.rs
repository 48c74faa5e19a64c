//! The terms of a call's replies: their statuses, headers and schemas.

use std::collections::BTreeSet;

use super::schema::{Flow, Modelled, Slot};
use super::{both, content, is_deprecated, namesakes};
use crate::diff::markdown::{code, set};
use crate::diff::{Class, Comparison};
use crate::model::{Operation, Type};
use crate::node::Node;

impl<'a> Comparison<'a> {
    pub(super) fn reply_terms(
        &mut self,
        call: &str,
        nodes: &[Node<'a>; 2],
        operations: [&'a Operation; 2],
    ) {
        let [old, new] = nodes.each_ref().map(|node| node.members("responses"));
        let is_success = |status: &str| status.starts_with(['2', '3']);
        let [was, is] = [&old, &new].map(|all| {
            BTreeSet::from_iter(
                all.iter()
                    .map(|(status, _)| *status)
                    .filter(|it| is_success(it)),
            )
        });
        let class = match was.is_subset(&is) {
            true => Class::Other,
            false => Class::Advisory,
        };
        self.aspect(class, call, "status of a success", [was, is].map(set));

        for (status, reply) in old.into_iter().filter(|(key, _)| !key.starts_with("x-")) {
            let same = new.iter().find(|(other, _)| *other == status);
            let alike = || {
                new.iter()
                    .find(|(other, _)| is_success(other) && is_success(status))
            };
            let Some((_, successor)) = same.or_else(alike) else {
                continue;
            };
            let replies = [reply, successor.clone()].map(Node::followed);
            self.reply_headers(call, status, &replies);
            let types = operations.map(|operation| match is_success(status) {
                true => operation.output.as_ref(),
                false => operation
                    .errors
                    .iter()
                    .find(|(it, _)| it == status)
                    .map(|(_, ty)| ty),
            });
            let modelled = both(types).map_or(Modelled::Somehow, Modelled::As);
            let is_verbatim = |[old, new]: [&Type; 2]| *old == Type::Bytes && *new == Type::Bytes;
            let modelled = if both(types).is_some_and(is_verbatim) {
                Modelled::Not
            } else {
                modelled
            };
            let envelope = operations[0]
                .envelope
                .as_ref()
                .or(self.old.envelope.as_ref());
            for schemas in content(&replies) {
                let slot = Slot::new(&format!("{call}.await"), schemas, modelled, Flow::Received);
                self.slot(match envelope.filter(|_| is_success(status)) {
                    Some(envelope) => slot.unwrapped(&envelope.data),
                    None => slot,
                });
            }
        }
    }

    fn reply_headers(&mut self, call: &str, status: &str, replies: &[Node<'a>; 2]) {
        let [old, new] = replies.each_ref().map(|reply| {
            let headers = reply.members("headers").into_iter();
            Vec::from_iter(
                headers.map(|(name, it)| (name.to_ascii_lowercase(), (name, it.followed()))),
            )
        });
        let label = |name| format!("header {} of a {} reply is ", code(name), code(status));
        let is_required = |header: &Node<'_>| header.value["required"] == true;
        let lacks = |all: &[(String, _)], key: &String| all.iter().all(|(other, _)| other != key);
        for (_, (name, header)) in old.iter().filter(|(key, _)| lacks(&new, key)) {
            let class = match is_required(header) {
                true => Class::Dangerous,
                false => Class::Advisory,
            };
            self.note(class, call, label(*name) + "removed");
        }
        for (_, (name, _)) in new.iter().filter(|(key, _)| lacks(&old, key)) {
            self.note(Class::Other, call, label(*name) + "new");
        }
        for (_, [(name, old), (_, new)]) in namesakes(old, new) {
            let headers = [old, new];
            self.deprecation(call, &label(name), headers.each_ref().map(is_deprecated));
            match headers.each_ref().map(is_required) {
                [true, false] => self.note(Class::Dangerous, call, label(name) + "now optional"),
                [false, true] => self.note(Class::Other, call, label(name) + "now always sent"),
                _ => {}
            }
            let forms = headers.each_ref().map(|header| {
                let style = if header.value["explode"] == true {
                    "exploded"
                } else {
                    "plain"
                };
                let media = header.members("content");
                code(media.first().map_or(style, |(media_type, _)| media_type))
            });
            if forms[0] != forms[1] {
                let text = format!(
                    "{}now written as {}, was {}",
                    label(name),
                    forms[1],
                    forms[0]
                );
                self.note(Class::Dangerous, call, text);
            }
            let own = both(headers.each_ref().map(|header| header.get("schema")));
            for schemas in own.into_iter().chain(content(&headers)) {
                let subject = format!("{call}.with_response()");
                self.slot(Slot {
                    path: name.to_owned(),
                    ..Slot::new(&subject, schemas, Modelled::Not, Flow::Received)
                });
            }
        }
    }
}
