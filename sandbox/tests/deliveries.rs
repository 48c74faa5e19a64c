//! What every provider's sandbox shares, tried on one of them.

use std::collections::BTreeSet;

use billing_clients::jiff::{Timestamp, ToSpan};
use billing_clients::razorpay::webhooks::Verifier;
use billing_clients::testing::wiremock::{Mock, MockServer, ResponseTemplate, matchers};

use crate::Result;
use crate::razorpay::Scene;

async fn bodies_of_a_run() -> Result<Vec<Vec<u8>>> {
    let Scene {
        sandbox,
        client,
        id,
    } = Scene::active().await?;
    for _ in 0..2 {
        client.subscriptions().pause(&id).await?;
        client.subscriptions().resume(&id).await?;
    }
    Ok(sandbox
        .deliveries()
        .into_iter()
        .map(|delivery| delivery.body)
        .collect())
}

#[tokio::test]
async fn two_runs_give_the_same_bodies_and_no_body_is_given_twice() -> Result {
    let bodies = bodies_of_a_run().await?;
    assert_eq!(bodies, bodies_of_a_run().await?);
    assert_eq!(BTreeSet::from_iter(&bodies).len(), bodies.len());
    Ok(())
}

#[tokio::test]
async fn deliveries_can_be_posted_backwards_and_twice() -> Result {
    let Scene { sandbox, id, .. } = Scene::created().await?;
    let receiver = MockServer::builder().start().await;
    Mock::given(matchers::any())
        .respond_with(ResponseTemplate::new(204))
        .mount(&receiver)
        .await;
    let mut deliveries = sandbox.authorize(&id)?;
    deliveries.reverse();
    deliveries.push(deliveries[0].clone());

    for delivery in &deliveries {
        assert_eq!(delivery.post(receiver.uri()).await?, 204);
    }

    let verifier = Verifier::new(sandbox.webhook_key());
    let received = receiver.received_requests().await.unwrap();
    assert_eq!(received.len(), deliveries.len());
    for (request, delivery) in received.iter().zip(deliveries) {
        assert_eq!(
            verifier.verify(&request.headers, &request.body)?,
            delivery.event
        );
    }
    Ok(())
}

#[tokio::test]
async fn the_clock_never_goes_back_and_survives_the_end_of_time() -> Result {
    let Scene {
        sandbox,
        client,
        id,
    } = Scene::created().await?;
    assert!(sandbox.advance((-1).day()).is_err());
    sandbox.advance_to(Timestamp::MAX)?;
    let end = sandbox.now();
    sandbox.advance_to(Timestamp::UNIX_EPOCH)?;
    assert_eq!(sandbox.now(), end);

    sandbox.authorize(&id)?;
    sandbox.charge(&id)?;
    assert_eq!(client.subscriptions().get(&id).await?.paid_count, 2);
    Ok(())
}
