//! Built, and never run, to time a cold build.

#[tokio::main]
async fn main() -> Result<(), billing_clients::Error> {
    let client = billing_clients::razorpay::Client::from_env()?;
    println!("{:?}", client.plans().get("plan_1").await?);
    Ok(())
}
