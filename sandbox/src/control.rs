//! The steps over HTTP, under `/sandbox/`, for tests that are not written in Rust.

use std::str::FromStr;
use std::sync::Arc;

use billing_clients::testing::wiremock::{Mock, MockServer, Request, ResponseTemplate, matchers};
use percent_encoding::percent_decode_str;
use serde_json::{Map, Value, json};

use crate::sandbox::{Shared, advance};
use crate::{Delivery, Provider, Refusal, Result};

pub async fn mount<P: Provider>(server: &MockServer, shared: Arc<Shared<P>>) {
    let respond = move |request: &Request| match answer(&shared, request) {
        Ok(deliveries) => {
            ResponseTemplate::new(200).set_body_json(Value::from_iter(deliveries.iter().map(show)))
        }
        Err(refusal) => ResponseTemplate::new(refusal.status())
            .set_body_json(json!({"error": refusal.message()})),
    };
    let route = Mock::given(matchers::path_regex("^/sandbox/"));
    route.respond_with(respond).mount(server).await;
}

fn answer<P: Provider>(shared: &Shared<P>, request: &Request) -> Result<Vec<Delivery<P::Event>>> {
    let segments: Vec<_> = request.url.path().split('/').skip(2).collect();
    match (request.method.as_str(), &segments[..]) {
        ("GET", ["deliveries"]) => Ok(shared.history.borrow().clone()),
        ("POST", ["advance", span]) => {
            let span = parse(span, "span, such as `P3D`")?;
            shared.step(|world| advance(world, span))
        }
        ("POST", ["advance_to", time]) => {
            let time = parse(time, "time, such as `2027-01-31T00:00:00Z`")?;
            shared.step(|world| world.advance_to(time))
        }
        ("POST", [name, id]) => match P::STEPS.iter().find(|(known, _)| known == name) {
            Some((_, step)) => {
                let id: String = parse(id, "id")?;
                shared.step(|world| step(world, &id))
            }
            None => Err(unknown::<P>()),
        },
        _ => Err(unknown::<P>()),
    }
}

fn parse<T: FromStr>(segment: &str, kind: &str) -> Result<T> {
    let text = percent_decode_str(segment).decode_utf8_lossy();
    text.parse()
        .map_err(|_| Refusal::new(400, "", format!("`{text}` is no {kind}")))
}

fn unknown<P: Provider>() -> Refusal {
    let steps: Vec<_> = P::STEPS.iter().map(|(name, _)| *name).collect();
    let message = format!(
        "use GET /sandbox/deliveries, POST /sandbox/advance/SPAN, POST /sandbox/advance_to/TIME or POST /sandbox/STEP/ID, where STEP is one of {}",
        steps.join(", ")
    );
    Refusal::new(404, "", message)
}

/// The body stays text, as its signature covers the exact bytes.
fn show<E>(delivery: &Delivery<E>) -> Value {
    let text = |bytes| Value::from(String::from_utf8_lossy(bytes));
    let headers = delivery.headers.iter();
    let headers = headers.map(|(name, value)| (name.to_string(), text(value.as_bytes())));
    json!({"headers": Map::from_iter(headers), "body": text(&delivery.body)})
}
