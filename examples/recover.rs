//! Makes a write on Cashfree once, through a lost reply and a resend that is throttled.
//!
//! The write is a plan, so that it can be tried live. A charge or a refund takes the same steps.
//!
//! `cargo run --example recover` runs against our sandbox. With `-- --live` it needs
//! `CASHFREE_CLIENT_ID`, `CASHFREE_CLIENT_SECRET` and `CASHFREE_ENVIRONMENT`: use Cashfree's test
//! environment, as a plan cannot be deleted.

use billing_clients::Outcome;
use billing_clients::cashfree::Client;
use billing_clients::cashfree::resources::plans::{CreateCall, GetCall};
use billing_clients::cashfree::types::{CreatePlanRequest, PlanType};
use billing_clients::jiff::{SignedDuration, Timestamp};
use billing_clients::testing::Fault;
use billing_examples::{Result, is_live};

/// A provider forgets keys, and does not say when. After that, a resend would be a second write.
const RESEND_FOR: SignedDuration = SignedDuration::from_hours(1);

/// A row of your database. Let one worker at a time have it.
struct Job {
    key: String,
    /// Stored whole, since the provider takes a key again only with the same body.
    request: CreatePlanRequest,
    state: State,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    New,
    /// It may have been applied, from this time on. Run the job again later, and never under a new
    /// key. Tell a person of one that stays pending.
    Pending(Timestamp),
    Done,
    /// It is certain that nothing was applied.
    Failed,
}

async fn run(client: &Client, job: &mut Job, now: Timestamp) {
    let is_in_doubt = match job.state {
        State::Done => return,
        State::Pending(since) if now.duration_since(since) > RESEND_FOR => {
            return look_up(client, job).await;
        }
        State::Pending(_) => true,
        State::New | State::Failed => {
            // Commit this before sending: a crash or a cancellation leaves no error to go by.
            job.state = State::Pending(now);
            false
        }
    };

    let call = client.plans().create(job.request.clone());
    let Err(error) = call.idempotency_key(&job.key).await else {
        job.state = State::Done;
        return;
    };
    println!("{error}");
    match error.outcome() {
        Outcome::Applied => job.state = State::Done,
        Outcome::NotApplied if !is_in_doubt => job.state = State::Failed,
        // That this call was refused says nothing of an earlier one.
        Outcome::NotApplied | Outcome::Unknown => look_up(client, job).await,
    }
}

async fn look_up(client: &Client, job: &mut Job) {
    match client.plans().get(&job.request.plan_id).await {
        Ok(plan) if plan.plan_max_amount == Some(job.request.plan_max_amount) => {
            job.state = State::Done;
        }
        Ok(_) => println!("Another plan has this id"),
        // Not even "not found" is proof: the request may still be on its way.
        Err(error) => println!("{error}"),
    }
}

fn new_job(start: Timestamp) -> Result<Job> {
    let id = format!("pro_{}", start.as_millisecond());
    Ok(Job {
        request: CreatePlanRequest::new(&id, "Pro", PlanType::OnDemand, "699".parse()?),
        key: id,
        state: State::New,
    })
}

#[tokio::main]
async fn main() -> Result {
    if !is_live() {
        return rehearse().await;
    }
    let start = Timestamp::now();
    let mut job = new_job(start)?;
    run(&Client::from_env()?, &mut job, start).await;
    println!("{}: {:?}", job.request.plan_id, job.state);
    Ok(())
}

#[tokio::test]
async fn throttled_resend_leaves_the_job_pending() -> Result {
    rehearse().await
}

async fn rehearse() -> Result {
    let start = Timestamp::now();
    let mut job = new_job(start)?;
    let (sandbox, client) = billing_sandbox::cashfree::start().await;
    let (create, get) = (
        sandbox.mock().on::<CreateCall>(),
        sandbox.mock().on::<GetCall>(),
    );
    get.times(2).fail(404, "plan_not_found", "No such plan");
    let mut run_and_expect = async |now, expected| {
        run(&client, &mut job, now).await;
        println!("The job is {:?}", job.state);
        assert_eq!(job.state, expected);
    };

    // The plan is made, but no attempt's reply arrives, and the plan is slow to show.
    create.inject_after(Fault::ServerError);
    run_and_expect(start, State::Pending(start)).await;

    // Each resend is now throttled, which says nothing of the first.
    create.reset();
    create.inject(Fault::Throttled);
    run_and_expect(start, State::Pending(start)).await;

    // Later, the key may be forgotten, so the plan is only looked up.
    let sent = create.requests().len();
    run_and_expect(start + RESEND_FOR * 2, State::Done).await;
    assert_eq!(create.requests().len(), sent);

    let plan = client.plans().get(&job.request.plan_id).await?;
    assert_eq!(plan.plan_max_amount, Some(job.request.plan_max_amount));
    println!(
        "Found {}, for {}",
        job.request.plan_id, job.request.plan_max_amount
    );
    Ok(())
}
