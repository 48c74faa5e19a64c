//! The variables that `from_env` reads.

use std::env;
use std::process::Command;

use billing_clients::{cashfree, pabbly, pinelabs, razorpay};

/// A provider, a complete set of its variables, and the base URL that they give.
#[rustfmt::skip]
const SETS: &[(&str, &str, &str)] = &[
    ("CASHFREE", "CLIENT_ID CLIENT_SECRET ENVIRONMENT=sandbox", "https://sandbox.cashfree.com/pg"),
    ("CASHFREE", "CLIENT_ID PARTNER_API_KEY ENVIRONMENT=production", "https://api.cashfree.com/pg"),
    ("CASHFREE", "CLIENT_ID CLIENT_SIGNATURE BASE_URL=http://127.0.0.1/a", "http://127.0.0.1/a"),
    ("CASHFREE", "PARTNER_MERCHANT_ID PARTNER_API_KEY ENVIRONMENT=sandbox", "https://sandbox.cashfree.com/pg"),
    ("PABBLY", "API_KEY SECRET_KEY", "https://payments.pabbly.com/api/v1"),
    ("PABBLY", "API_KEY SECRET_KEY ENVIRONMENT=production", "https://payments.pabbly.com/api/v1"),
    ("PABBLY", "API_KEY SECRET_KEY BASE_URL=http://127.0.0.1/a", "http://127.0.0.1/a"),
    ("PINELABS", "CLIENT_ID CLIENT_SECRET ENVIRONMENT=sandbox", "https://pluraluat.v2.pinepg.in"),
    ("PINELABS", "CLIENT_ID CLIENT_SECRET ENVIRONMENT=uat", "https://pluraluat.v2.pinepg.in"),
    ("PINELABS", "CLIENT_ID CLIENT_SECRET ENVIRONMENT=production", "https://api.pluralpay.in"),
    ("PINELABS", "CLIENT_ID CLIENT_SECRET BASE_URL=http://127.0.0.1/a", "http://127.0.0.1/a"),
    ("RAZORPAY", "KEY_ID KEY_SECRET", "https://api.razorpay.com/v1"),
    ("RAZORPAY", "KEY_ID KEY_SECRET ENVIRONMENT=production", "https://api.razorpay.com/v1"),
    ("RAZORPAY", "KEY_ID KEY_SECRET BASE_URL=http://127.0.0.1/a", "http://127.0.0.1/a"),
];

/// Tells this test, run again as a child, which client to make. A process cannot safely set its own variables.
const CHILD: &str = "BILLING_COMPAT_PROVIDER";

#[test]
fn released_variables_still_set_a_client_up() {
    if let Ok(provider) = env::var(CHILD) {
        return match provider.as_str() {
            "CASHFREE" => println!("{:?}", cashfree::Client::from_env()),
            "PABBLY" => println!("{:?}", pabbly::Client::from_env()),
            "PINELABS" => println!("{:?}", pinelabs::Client::from_env()),
            _ => println!("{:?}", razorpay::Client::from_env()),
        };
    }
    for (provider, variables, url) in SETS {
        let mut child = Command::new(env::current_exe().unwrap());
        child.args(["released_variables_still_set_a_client_up", "--nocapture"]);
        let inherited = env::vars_os().map(|(name, _)| name);
        for name in inherited.filter(|name| name.to_string_lossy().starts_with(provider)) {
            child.env_remove(name);
        }
        for variable in variables.split(' ') {
            let (name, value) = variable.split_once('=').unwrap_or((variable, "secret"));
            child.env(format!("{provider}_{name}"), value);
        }
        let output = child.env(CHILD, provider).output().unwrap();
        let shown = String::from_utf8_lossy(&output.stdout);
        assert!(
            shown.contains("Ok(Client") && shown.contains(&format!("{url:?}")),
            "{provider} with {variables}: {shown}"
        );
    }
}
