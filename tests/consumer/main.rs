//! A user's program, which `.ci/installs` builds outside the checkout. It creates a plan on a
//! server of its own.

use std::io::{Read, Write};
use std::net::TcpListener;

use billing_clients::MinorUnits;
use billing_clients::razorpay::types::{CreatePlanRequest, NewItem, Period};
use billing_clients::razorpay::{Client, Credentials};

const SENT: &str =
    r#"{"period":"monthly","interval":1,"item":{"name":"Pro","amount":69900,"currency":"INR"}}"#;
const PLAN: &str = r#"{"id":"plan_1","period":"monthly","interval":1,"created_at":1767225600,"notes":[],
    "item":{"id":"item_1","name":"Pro","amount":69900,"currency":"INR"}}"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let url = format!("http://{}", listener.local_addr()?);
    std::thread::spawn(move || answer_once(&listener));

    let client = Client::builder()
        .credentials(Credentials::api_key("id", "secret"))
        .base_url(url)
        .build()?;
    let request = CreatePlanRequest::new(
        Period::Monthly,
        1,
        NewItem::new("Pro", MinorUnits(69_900), "INR"),
    );
    let plan = client.plans().create(request).blocking()?;
    assert_eq!(plan.item.amount, MinorUnits(69_900));
    println!("created {}", plan.id);
    Ok(())
}

/// Answers only once the expected body has arrived.
fn answer_once(listener: &TcpListener) -> std::io::Result<()> {
    let (mut stream, _) = listener.accept()?;
    let (mut request, mut byte) = (Vec::new(), [0]);
    while !request.ends_with(SENT.as_bytes()) {
        stream.read_exact(&mut byte)?;
        request.extend(byte);
    }
    write!(
        stream,
        "HTTP/1.1 200 OK\r\ncontent-length: {}\r\n\r\n{PLAN}",
        PLAN.len()
    )
}
