//! Making a client, with the builder or from environment variables.

use std::env;
use std::process::Command;

use billing_clients::reqwest::Method;
use billing_clients::secrecy::SecretString;
use billing_clients::{Error, ErrorKind, cashfree, pabbly, pinelabs, razorpay};
use billing_tests::scratch::Ran;

use crate::support::*;

const CHILD: &str = "BILLING_TEST_PROVIDER";

const PROVIDERS: [(&str, [&str; 2]); 4] = [
    ("CASHFREE", ["CLIENT_ID", "CLIENT_SECRET"]),
    ("PINELABS", ["CLIENT_ID", "CLIENT_SECRET"]),
    ("RAZORPAY", ["KEY_ID", "KEY_SECRET"]),
    ("PABBLY", ["API_KEY", "SECRET_KEY"]),
];

/// Setting a variable needs `unsafe`, so a child process runs `from_env` and prints the result.
fn from_env(provider: &str, variables: &[(&str, &str)]) -> String {
    from_env_in(
        Command::new(env::current_exe().unwrap()),
        provider,
        variables,
    )
}

fn from_env_in(mut child: Command, provider: &str, variables: &[(&str, &str)]) -> String {
    child.args([
        "--exact",
        "setup::missing_variables_are_all_named",
        "--nocapture",
    ]);
    for (name, _) in env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with(provider))
    {
        child.env_remove(name);
    }
    child.envs(
        variables
            .iter()
            .map(|(name, value)| (format!("{provider}_{name}"), value)),
    );
    let output = Ran::of(child.env(CHILD, provider)).exited_with(0).stdout;
    output
        .split("<<>>")
        .nth(1)
        .expect("the child's result")
        .to_owned()
}

fn as_child(provider: &str) -> Result<String, Error> {
    macro_rules! describe {
        ($client:ty) => {{
            let client = <$client>::from_env()?;
            let shown = format!("{client:?}");
            // Only ever the test's own server is called.
            if shown.contains("\"http://127.0.0.1:") {
                client.request(Method::GET, "/ping").blocking()?;
            }
            Ok(shown)
        }};
    }
    match provider {
        "CASHFREE" => describe!(cashfree::Client),
        "PINELABS" => describe!(pinelabs::Client),
        "RAZORPAY" => describe!(razorpay::Client),
        _ => describe!(pabbly::Client),
    }
}

#[test]
fn missing_variables_are_all_named() {
    if let Ok(provider) = env::var(CHILD) {
        return println!(
            "<<>>{}<<>>",
            as_child(&provider).unwrap_or_else(|error| error.to_string())
        );
    }
    for (provider, [id, secret]) in PROVIDERS {
        let (id_name, secret_name) = (format!("{provider}_{id}"), format!("{provider}_{secret}"));
        let error = from_env(provider, &[]);
        assert!(
            error.contains(&format!("set {id_name} and {secret_name}")),
            "{error}"
        );
        let error = from_env(provider, &[(id, ID), (secret, " ")]);
        assert!(
            error.contains(&secret_name) && !error.contains(&id_name) && !error.contains(ID),
            "{error}"
        );
    }
}

#[test]
fn environment_variable_chooses_the_host_and_has_no_default() {
    let [cashfree, pinelabs, razorpay, pabbly] = PROVIDERS;
    for ((provider, [id, secret]), environment, expected) in [
        (cashfree, "sandbox", "\"https://sandbox.cashfree.com/pg\""),
        (cashfree, "Production", "\"https://api.cashfree.com/pg\""),
        (
            cashfree,
            "",
            "set CASHFREE_ENVIRONMENT (`sandbox` or `production`)",
        ),
        (
            cashfree,
            "uat",
            "CASHFREE_ENVIRONMENT must be `sandbox` or `production`",
        ),
        (pinelabs, "sandbox", "\"https://pluraluat.v2.pinepg.in\""),
        (pinelabs, "uat", "\"https://pluraluat.v2.pinepg.in\""),
        (pinelabs, "production", "\"https://api.pluralpay.in\""),
        (pinelabs, "", "set PINELABS_ENVIRONMENT"),
        (razorpay, "", "\"https://api.razorpay.com/v1\""),
        (pabbly, "sandbox", "PABBLY_ENVIRONMENT must be `production`"),
        (pabbly, "", "\"https://payments.pabbly.com/api/v1\""),
    ] {
        let result = from_env(
            provider,
            &[(id, ID), (secret, SECRET), ("ENVIRONMENT", environment)],
        );
        assert!(result.contains(expected), "{result}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn base_url_variable_replaces_the_environment_and_gets_the_credentials() {
    let basic = "Basic cGxhbnRlZC1pZC1RbTd2SzI6cGxhbnRlZC1zZWNyZXQtWng5cFc0";
    let bearer = format!("Bearer {TOKEN}");
    let expected = [
        ("x-client-secret", SECRET),
        ("authorization", &bearer),
        ("authorization", basic),
        ("authorization", basic),
    ];
    for ((provider, [id, secret]), (header, value)) in PROVIDERS.into_iter().zip(expected) {
        let server = with_token(|_| status(204)).await;
        let url = format!("{}/", server.url());
        let result = from_env(
            provider,
            &[
                (id, ID),
                (secret, &format!("{SECRET}\n")),
                ("BASE_URL", &url),
            ],
        );
        assert!(result.starts_with("Client"), "{result}");
        assert_eq!(
            (server.last().path(), server.last().header(header)),
            ("/ping", Some(value))
        );
    }
}

#[test]
fn builder_names_what_is_missing_or_unusable() {
    let with = |id, secret| {
        cashfree::Client::builder().credentials(cashfree::Credentials::merchant(id, secret))
    };
    let sandbox = cashfree::Environment::Sandbox;
    for (builder, expected) in [
        (
            with(ID, SECRET),
            "choose an environment: `sandbox` or `production`",
        ),
        (
            cashfree::Client::builder().environment(sandbox),
            "give credentials",
        ),
        (
            with(ID, "").environment(sandbox),
            "`client_secret` is empty",
        ),
        (
            with("a\n", SECRET).environment(sandbox),
            "`client_id` holds a line break",
        ),
        (cashfree_at("127.0.0.1"), "bad base URL"),
        (cashfree_at("ftp://127.0.0.1"), "must be http or https"),
        (
            cashfree_at("http://127.0.0.1/?a=1"),
            "no user, query or fragment",
        ),
    ] {
        let error = builder.build().unwrap_err();
        assert!(
            error.kind() == ErrorKind::Config && error.to_string().contains(expected),
            "{error}"
        );
    }
}

#[test]
fn loopback_is_reached_directly_whatever_proxy_is_set() {
    let ((server, _threads), (proxy, _more)) = (serve(|_| status(204)), serve(|_| status(204)));
    let mut child = Command::new(env::current_exe().unwrap());
    child.env_remove("NO_PROXY").env_remove("no_proxy");
    child.envs(["HTTP_PROXY", "http_proxy", "ALL_PROXY"].map(|name| (name, proxy.url())));
    let variables = [
        ("CLIENT_ID", ID),
        ("CLIENT_SECRET", SECRET),
        ("BASE_URL", server.url()),
    ];
    from_env_in(child, "PINELABS", &variables);
    assert_eq!((server.received().len(), proxy.connections()), (2, 0));
}

#[test]
fn environment_is_parsed_displayed_and_stored_by_its_names() {
    use pinelabs::Environment::{self, Production, Sandbox};

    for (text, environment) in [
        ("UAT", Sandbox),
        ("sandbox", Sandbox),
        ("Production", Production),
    ] {
        assert_eq!(text.parse::<Environment>().unwrap(), environment);
        assert_eq!(
            serde_json::from_value::<Environment>(text.into()).unwrap(),
            environment
        );
    }
    assert_eq!(format!("{Sandbox} {Production}"), "sandbox production");
    assert_eq!(
        serde_json::to_string(&Production).unwrap(),
        r#""production""#
    );

    let error = SECRET.parse::<Environment>().unwrap_err().to_string();
    assert!(
        error.contains("`uat`") && !error.contains(SECRET),
        "{error}"
    );
    assert!(serde_json::from_str::<Environment>(r#""live""#).is_err());
}

#[tokio::test]
async fn credentials_are_made_from_any_kind_of_string() {
    fn generic(id: impl Into<SecretString>, secret: Box<str>) -> cashfree::Credentials {
        cashfree::Credentials::merchant(id, secret)
    }
    let (id, secret) = (ID.to_owned(), SecretString::from(SECRET));
    let server = with_token(|_| empty()).await;
    for credentials in [
        cashfree::Credentials::merchant(&id, &secret),
        cashfree::Credentials::merchant(id, secret),
        generic(ID, SECRET.into()),
    ] {
        let client = cashfree(&server).with_credentials(credentials).unwrap();
        client.plans().get("a").await.unwrap();
        let sent = server.last();
        let sent = ["x-client-id", "x-client-secret"].map(|name| sent.header(name));
        assert_eq!(sent, [Some(ID), Some(SECRET)]);
    }
}
