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
use billing_clients::jiff::Timestamp;
use billing_clients::testing::Fault;
use billing_examples::{Result, is_live};

/// A row of your database.
struct Job {
    key: String,
    /// Stored whole, since the provider takes a key again only with the same body.
    request: CreatePlanRequest,
    state: State,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    New,
    /// It may have been applied. Run the job again later, and never under a new key.
    Pending,
    Done,
    /// It is certain that nothing was applied.
    Failed,
}

async fn run(client: &Client, job: &mut Job) {
    let is_in_doubt = match job.state {
        State::Done => return,
        State::Pending => true,
        State::New | State::Failed => false,
    };
    // Commit this before sending: a crash or a cancellation leaves no error to go by.
    job.state = State::Pending;

    let call = client.plans().create(job.request.clone());
    let Err(error) = call.idempotency_key(&job.key).await else {
        job.state = State::Done;
        return;
    };
    println!("{error}");
    job.state = match error.outcome() {
        Outcome::Applied => State::Done,
        Outcome::NotApplied if !is_in_doubt => State::Failed,
        // That this call was refused says nothing of an earlier one.
        Outcome::NotApplied | Outcome::Unknown => {
            match client.plans().get(&job.request.plan_id).await {
                Ok(_) => State::Done,
                // Not even "not found" is proof: the request may still be on its way.
                Err(_) => State::Pending,
            }
        }
    };
}

#[tokio::main]
async fn main() -> Result {
    let id = format!("pro_{}", Timestamp::now().as_millisecond());
    let mut job = Job {
        request: CreatePlanRequest::new(&id, "Pro", PlanType::OnDemand, "699".parse()?),
        key: id,
        state: State::New,
    };
    if is_live() {
        run(&Client::from_env()?, &mut job).await;
        println!("{}: {:?}", job.request.plan_id, job.state);
        return Ok(());
    }

    let (sandbox, client) = billing_sandbox::cashfree::start().await;
    let (create, get) = (
        sandbox.mock().on::<CreateCall>(),
        sandbox.mock().on::<GetCall>(),
    );
    get.times(2).fail(404, "plan_not_found", "No such plan");
    let mut run_and_expect = async |expected| {
        run(&client, &mut job).await;
        println!("The job is {:?}", job.state);
        assert_eq!(job.state, expected);
    };

    // The plan is made, but no attempt's reply arrives, and the plan is slow to show.
    create.inject_after(Fault::ServerError);
    run_and_expect(State::Pending).await;

    // Each resend is now throttled, which says nothing of the first.
    create.reset();
    create.inject(Fault::Throttled);
    run_and_expect(State::Pending).await;
    run_and_expect(State::Done).await;

    let plan = client.plans().get(&job.request.plan_id).await?;
    assert_eq!(plan.plan_max_amount, Some(job.request.plan_max_amount));
    println!(
        "Found {}, for {}",
        job.request.plan_id, job.request.plan_max_amount
    );
    Ok(())
}
