"""Razorpay's own SDK against the sandbox command, whose path is the argument."""

import json
import subprocess
import sys

import razorpay
import requests


def check(variables):
    url = variables["RAZORPAY_BASE_URL"]
    session = requests.Session()
    session.trust_env = False  # Loopback needs no proxy.
    keys = (variables["RAZORPAY_KEY_ID"], variables["RAZORPAY_KEY_SECRET"])
    client = razorpay.Client(session=session, auth=keys, base_url=url)

    item = {"name": "Pro", "amount": 69900, "currency": "INR"}
    plan = client.plan.create({"period": "monthly", "interval": 1, "item": item})
    made = client.subscription.create({"plan_id": plan["id"], "total_count": 6, "customer_notify": 1})
    assert [found["id"] for found in client.subscription.all()["items"]] == [made["id"]]

    session.post(f"{url}/sandbox/authorize/{made['id']}").raise_for_status()
    assert client.subscription.fetch(made["id"])["paid_count"] == 1
    assert client.subscription.cancel(made["id"])["status"] == "cancelled"
    try:
        client.subscription.cancel(made["id"])
        sys.exit("a second cancellation was accepted")
    except razorpay.errors.BadRequestError as error:
        assert "not cancellable" in str(error)

    delivery = session.get(f"{url}/sandbox/deliveries").json()[-1]
    body, signature = delivery["body"], delivery["headers"]["x-razorpay-signature"]
    secret = variables["RAZORPAY_WEBHOOK_SECRET"]
    assert json.loads(body)["event"] == "subscription.cancelled"
    assert client.utility.verify_webhook_signature(body, signature, secret)
    try:
        client.utility.verify_webhook_signature(body + " ", signature, secret)
        sys.exit("an altered body was accepted")
    except razorpay.errors.SignatureVerificationError:
        pass
    print(f"The SDK created, listed and cancelled {made['id']}, and accepted its webhook's signature.")


with subprocess.Popen([sys.argv[1], "razorpay"], stdout=subprocess.PIPE, text=True) as sandbox:
    try:
        check(dict(sandbox.stdout.readline().strip().split("=", 1) for _ in range(4)))
    finally:
        sandbox.kill()
