//! One call on loopback, beside bare reqwest with derived structs.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::atomic::{AtomicUsize, Ordering};

use billing_clients::razorpay::types::{CreatePlanRequest, NewItem, Period};
use billing_clients::razorpay::{Client, Credentials};
use billing_clients::{MinorUnits, reqwest};
use serde::{Deserialize, Serialize};

use crate::measure::{Unit, in_turns, median, row, timed, verdict};

const PLAN: &str = r#"{"id":"plan_Bench000000001","entity":"plan","interval":1,"period":"monthly","item":{"id":"item_Bench000000001","active":true,"name":"Pro","description":null,"amount":69900,"unit_amount":69900,"currency":"INR","type":"plan","unit":null,"tax_inclusive":false,"hsn_code":null,"sac_code":null,"tax_rate":null,"tax_id":null,"tax_group_id":null,"created_at":1767225600,"updated_at":1767225600},"notes":{"tier":"pro"},"created_at":1767225600}"#;

static CONNECTIONS: AtomicUsize = AtomicUsize::new(0);

#[derive(Serialize)]
struct NewPlan {
    period: &'static str,
    interval: i64,
    item: NewPlanItem,
    notes: BTreeMap<String, String>,
}

#[derive(Serialize)]
struct NewPlanItem {
    name: String,
    amount: i64,
    currency: String,
}

#[derive(Deserialize)]
#[expect(dead_code, reason = "filling the fields is what is measured")]
struct Plan {
    id: String,
    entity: Option<String>,
    period: String,
    interval: i64,
    item: Item,
    notes: Option<BTreeMap<String, String>>,
    created_at: i64,
}

#[derive(Deserialize)]
#[expect(dead_code, reason = "filling the fields is what is measured")]
struct Item {
    id: String,
    active: Option<bool>,
    name: String,
    description: Option<String>,
    amount: i64,
    unit_amount: Option<i64>,
    currency: String,
    r#type: Option<String>,
    tax_inclusive: Option<bool>,
    unit: Option<String>,
    hsn_code: Option<String>,
    sac_code: Option<String>,
    tax_rate: Option<String>,
    tax_id: Option<String>,
    tax_group_id: Option<String>,
    created_at: Option<i64>,
    updated_at: Option<i64>,
}

pub fn create_plan() {
    let base_url = serve();
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .unwrap();
    let client = Client::builder()
        .credentials(Credentials::api_key("key_id", "key_secret"))
        .base_url(&base_url);
    let (client, bare, url) = (
        client.build().unwrap(),
        reqwest::Client::new(),
        format!("{base_url}/plans"),
    );

    let ours = async || {
        let item = NewItem::new("Pro", MinorUnits(69_900), "INR");
        let request = CreatePlanRequest::new(Period::Monthly, 1, item).notes([("tier", "pro")]);
        black_box(client.plans().create(request).await.unwrap());
    };
    let theirs = async || {
        let item = NewPlanItem {
            name: "Pro".into(),
            amount: 69_900,
            currency: "INR".into(),
        };
        let plan = NewPlan {
            period: "monthly",
            interval: 1,
            item,
            notes: [("tier".into(), "pro".into())].into(),
        };
        let request = bare
            .post(&url)
            .basic_auth("key_id", Some("key_secret"))
            .header("content-type", "application/json");
        let reply = request
            .body(serde_json::to_vec(&plan).unwrap())
            .send()
            .await
            .unwrap()
            .error_for_status()
            .unwrap();
        black_box(serde_json::from_slice::<Plan>(&reply.bytes().await.unwrap()).unwrap());
    };
    let (ours, theirs) = in_turns(
        201,
        || timed(100, || runtime.block_on(ours())),
        || timed(100, || runtime.block_on(theirs())),
    );
    row(
        "Create a plan on loopback, against bare reqwest",
        Unit::Micros,
        median(ours),
        median(theirs),
        Some(1.1),
    );

    let connections = CONNECTIONS.load(Ordering::Relaxed);
    println!(
        "| Connections that both opened for those 40,200 calls | {connections} | | | one each: {} |",
        verdict(connections == 2)
    );
}

/// The least server that can answer, so that it hides as little as possible of the client's cost.
fn serve() -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            CONNECTIONS.fetch_add(1, Ordering::Relaxed);
            std::thread::spawn(move || answer(&stream));
        }
    });
    url
}

fn answer(mut stream: &TcpStream) -> std::io::Result<()> {
    let reply = format!(
        "HTTP/1.1 200 OK\r\ncontent-type: application/json\r\ncontent-length: {}\r\n\r\n{PLAN}",
        PLAN.len()
    );
    let (mut reader, mut line, mut length) = (BufReader::new(stream), String::new(), 0);
    while reader.read_line(&mut line)? > 0 {
        if let Some(digits) = line.strip_prefix("content-length: ") {
            length = digits.trim().parse().map_err(std::io::Error::other)?;
        } else if line == "\r\n" {
            reader.read_exact(&mut vec![0; length])?;
            stream.write_all(reply.as_bytes())?;
        }
        line.clear();
    }
    Ok(())
}
