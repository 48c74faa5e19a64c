//! Serves one provider's sandbox on loopback.

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::process::ExitCode;
use std::{env, future};

use billing_clients::reqwest::Url;
use billing_sandbox::{Provider, Sandbox, cashfree, pabbly, pinelabs, razorpay};

const USAGE: &str = "\
Serves a billing provider that remembers, on loopback, and prints the variables that reach it

Usage: billing-sandbox PROVIDER [--port PORT] [--webhook-url URL]

  PROVIDER           cashfree, pabbly, pinelabs or razorpay
  --port PORT        The port to listen on [default: a free one]
  --webhook-url URL  Where to post each webhook, once

Play the payer with POST /sandbox/STEP/ID. GET /sandbox/ lists the steps.";

#[derive(Default)]
struct Options {
    provider: Option<String>,
    port: u16,
    webhook_url: Option<Url>,
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let arguments = env::args_os().skip(1);
    let arguments: Vec<_> = arguments
        .map(|text| text.to_string_lossy().into_owned())
        .collect();
    if arguments
        .iter()
        .any(|argument| argument == "--help" || argument == "-h")
    {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    match run(&arguments).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(problem) => {
            eprintln!("error: {problem}\n\n{USAGE}");
            ExitCode::from(2)
        }
    }
}

async fn run(arguments: &[String]) -> Result<(), String> {
    let options = parse(arguments)?;
    match options.provider.as_deref() {
        Some("cashfree") => serve::<cashfree::Cashfree>(options).await,
        Some("pabbly") => serve::<pabbly::Pabbly>(options).await,
        Some("pinelabs") => serve::<pinelabs::Pinelabs>(options).await,
        Some("razorpay") => serve::<razorpay::Razorpay>(options).await,
        Some(unknown) => Err(format!("there is no provider `{unknown}`")),
        None => Err("name a provider".into()),
    }
}

fn parse(arguments: &[String]) -> Result<Options, String> {
    let (mut options, mut arguments) = (Options::default(), arguments.iter());
    while let Some(argument) = arguments.next() {
        let (name, attached) = match argument.split_once('=') {
            Some((name, value)) => (name, Some(value)),
            None => (argument.as_str(), None),
        };
        let mut value = || attached.or_else(|| arguments.next().map(String::as_str));
        match name {
            "--port" => {
                let port = value().and_then(|port| port.parse().ok());
                options.port = port.ok_or("--port takes a number from 0 to 65535")?;
            }
            "--webhook-url" => {
                let url = value().and_then(|url| Url::parse(url).ok());
                let url = url.filter(|url| matches!(url.scheme(), "http" | "https"));
                options.webhook_url = Some(url.ok_or("--webhook-url takes an HTTP URL")?);
            }
            _ if options.provider.is_none() && !name.starts_with('-') => {
                options.provider = Some(argument.clone());
            }
            _ => return Err(format!("unexpected argument `{argument}`")),
        }
    }
    Ok(options)
}

async fn serve<P: Provider>(options: Options) -> Result<(), String> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, options.port))
        .map_err(|error| format!("could not listen on port {}: {error}", options.port))?;
    let sandbox = Sandbox::<P>::start_on(listener).await;

    // In one write, so that whoever waits for the first line has them all.
    let variables = sandbox.env_vars().into_iter();
    let lines: Vec<_> = variables
        .map(|(name, value)| format!("{name}={value}\n"))
        .collect();
    (io::stdout().write_all(lines.concat().as_bytes()))
        .map_err(|error| format!("could not print the variables: {error}"))?;

    let Some(url) = options.webhook_url else {
        return future::pending().await;
    };
    for index in 0.. {
        match sandbox
            .wait_for_delivery(index)
            .await
            .post(url.clone())
            .await
        {
            Ok(status) => eprintln!("delivery {index}: {status}"),
            Err(error) => eprintln!("delivery {index}: {error}"),
        }
    }
    Ok(())
}
