//! Item streams, in each style of paging.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use billing_clients::{Error, ErrorKind};
use billing_tests::server::{Answer, Fault, Received, Server};
use serde_json::{Value, json};

use crate::support::*;

/// The ids that a stream gives, and the kind of the error that ends it if one does.
macro_rules! drain {
    ($call:expr) => {{
        let (mut stream, mut ids) = ($call.stream(), Vec::new());
        loop {
            match hurried(stream.try_next()).await {
                Ok(Some(item)) => ids.push(id_of(&item)),
                end => {
                    assert!(stream.try_next().await.unwrap().is_none());
                    break (ids, end.as_ref().err().map(Error::kind));
                }
            }
        }
    }};
}

fn id_of(item: &impl serde::Serialize) -> usize {
    let item = json!(item);
    let id = item.get("id").or(item.get("plan_id")).unwrap();
    id.as_str().unwrap().parse().unwrap()
}

fn all(ids: Range<usize>) -> (Vec<usize>, Option<ErrorKind>) {
    (ids.collect(), None)
}

fn window(total: usize, start: usize, size: usize) -> impl Iterator<Item = String> {
    (0..total).skip(start).take(size).map(|id| id.to_string())
}

/// Pages by a count of items to skip.
pub fn by_offset(total: usize) -> impl Fn(&Received) -> Answer {
    move |request| {
        let (skip, count) = (query(request, "skip"), query(request, "count"));
        let items: Vec<_> = window(total, skip.unwrap_or(0), count.unwrap_or(10))
            .map(|id| plan(&id))
            .collect();
        Answer::json(200, &json!({"count": items.len(), "items": items}))
    }
}

/// Pages from 1, and reports an empty page as an error.
fn by_page(total: usize) -> impl Fn(&Received) -> Answer {
    move |request| {
        let (page, limit) = (
            query(request, "page").unwrap(),
            query(request, "limit").unwrap_or(10),
        );
        let items: Vec<_> = window(total, (page - 1) * limit, limit)
            .map(|id| json!({"id": id}))
            .collect();
        if items.is_empty() {
            return Answer::json(400, &json!({"status": "error", "message": "No data found"}));
        }
        Answer::json(200, &json!({"status": "success", "data": items}))
    }
}

/// Pages with a total, in a numbering that the client is not told.
#[derive(Clone, Copy, Debug)]
struct Counted {
    total: usize,
    first_page: usize,
    number: Number,
    past_end: PastEnd,
}

/// What a reply gives as its page's number.
#[derive(Clone, Copy, Debug)]
enum Number {
    From(usize),
    AsAsked,
    Always(usize),
    Absent,
}

#[derive(Clone, Copy, Debug)]
enum PastEnd {
    Empty,
    Clamp,
    Refuse,
}

impl Counted {
    fn every_kind(total: usize) -> impl Iterator<Item = Self> {
        use Number::*;
        let kinds = [From(0), From(1), AsAsked, Always(0), Always(1), Absent].into_iter();
        kinds.flat_map(move |number| {
            [PastEnd::Empty, PastEnd::Clamp, PastEnd::Refuse]
                .into_iter()
                .flat_map(move |past_end| {
                    [0, 1].map(|first_page| Self {
                        total,
                        first_page,
                        number,
                        past_end,
                    })
                })
        })
    }

    /// `revision` stands for a change to every record.
    fn answer(self, request: &Received, revision: usize) -> Answer {
        let (asked, size) = (query(request, "page"), query(request, "size").unwrap_or(3));
        let pages = self.total.div_ceil(size);
        let mut index = asked.map_or(0, |page| page - self.first_page);
        match self.past_end {
            _ if index < pages.max(1) => {}
            PastEnd::Empty => {}
            PastEnd::Clamp => index = pages.saturating_sub(1),
            PastEnd::Refuse => return status(400),
        }
        let number = match self.number {
            Number::From(first) => Some(first + index),
            Number::AsAsked => asked.or(Some(self.first_page)),
            Number::Always(number) => Some(number),
            Number::Absent => None,
        };
        let plans = window(self.total, index * size, size);
        let plans: Vec<_> = plans
            .map(|id| json!({"plan_id": id, "trial_period_in_days": revision}))
            .collect();
        let mut reply = json!({"page": {"total_pages": pages, "number": number}});
        if !plans.is_empty() {
            reply["plans"] = plans.into();
        }
        Answer::json(200, &reply)
    }
}

/// One server and one client of each provider for many cases, as building a client is slow.
async fn switchable() -> (Server, impl Fn(Box<dyn Fn(&Received) -> Answer + Send>)) {
    let handler = Arc::new(std::sync::Mutex::new(
        None::<Box<dyn Fn(&Received) -> Answer + Send>>,
    ));
    let shared = Arc::clone(&handler);
    let server = with_token(move |request| shared.lock().unwrap().as_ref().unwrap()(request)).await;
    (server, move |next| *handler.lock().unwrap() = Some(next))
}

#[tokio::test]
async fn page_is_fetched_only_when_its_first_item_is_wanted() {
    macro_rules! check {
        ($handler:expr, $server:ident => $call:expr) => {
            let $server = with_token($handler).await;
            let mut stream = $call.stream();
            let mut fetched = vec![calls(&$server).len()];
            while stream.try_next().await.unwrap().is_some() {
                fetched.push(calls(&$server).len());
            }
            assert_eq!(
                (fetched, calls(&$server).len()),
                (vec![0, 1, 1, 2, 2, 3], 3)
            );
        };
    }
    check!(by_offset(5), server => razorpay(&server).plans().list().count(2));
    check!(by_page(5), server => pabbly(&server).plans().list().limit(2));
    let counted = Counted::every_kind(5).next().unwrap();
    check!(move |request| counted.answer(request, 0), server => pinelabs(&server).plans().list().size(2));
}

#[tokio::test]
async fn list_without_a_total_is_read_in_the_largest_pages_to_its_end() {
    for (total, requests) in [(0, 1), (99, 1), (100, 2), (101, 2), (200, 3)] {
        let server = Server::start(by_offset(total)).await;
        assert_eq!(drain!(razorpay(&server).plans().list()), all(0..total));
        assert_eq!(server.received().len(), requests);

        let server = Server::start(by_page(total)).await;
        assert_eq!(
            drain!(pabbly(&server).plans().list().product_id("p")),
            all(0..total)
        );
        assert_eq!(server.received().len(), requests);
        assert!(server.last().target.contains("product_id=p"));
    }
}

#[tokio::test]
async fn list_with_a_total_is_read_whole_however_its_pages_are_numbered() {
    let (server, serve) = switchable().await;
    let client = pinelabs(&server);
    for counted in [0, 1, 3, 4, 6, 7, 9]
        .into_iter()
        .flat_map(Counted::every_kind)
    {
        serve(Box::new(move |request| counted.answer(request, 0)));
        assert_eq!(
            drain!(client.plans().list()),
            all(0..counted.total),
            "{counted:?}"
        );
    }
}

#[tokio::test]
async fn changing_each_item_as_it_arrives_neither_skips_nor_doubles_any() {
    let (server, serve) = switchable().await;
    let client = pinelabs(&server);
    for counted in Counted::every_kind(8) {
        let revision = Arc::new(AtomicUsize::new(0));
        let shared = Arc::clone(&revision);
        serve(Box::new(move |request| {
            counted.answer(request, shared.load(Ordering::Relaxed))
        }));
        let (mut stream, mut ids) = (client.plans().list().stream(), Vec::new());
        while let Some(item) = stream.try_next().await.unwrap() {
            ids.push(id_of(&item));
            revision.fetch_add(1, Ordering::Relaxed);
        }
        assert_eq!(ids, all(0..8).0, "{counted:?}");
    }
}

#[tokio::test]
async fn any_start_and_size_gives_each_later_item_once() {
    let (server, serve) = switchable().await;
    let (razorpay, pabbly, pinelabs) = (razorpay(&server), pabbly(&server), pinelabs(&server));
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..200 {
        let (total, size) = (random.usize(1..25), random.usize(1..8));
        let (skip, index) = (
            random.usize(0..=total),
            random.usize(0..total.div_ceil(size)),
        );
        let case = format!("{total} items, size {size}, skip {skip}, page index {index}");

        serve(Box::new(by_offset(total)));
        let call = razorpay.plans().list().count(size as i64).skip(skip as i64);
        assert_eq!(drain!(call), all(skip..total), "{case}");

        serve(Box::new(by_page(total)));
        let call = pabbly
            .plans()
            .list()
            .limit(size as i64)
            .page(index as i64 + 1);
        assert_eq!(drain!(call), all(index * size..total), "{case}");

        let counted = random
            .choice(Vec::from_iter(Counted::every_kind(total)))
            .unwrap();
        serve(Box::new(move |request| counted.answer(request, 0)));
        let call = pinelabs
            .plans()
            .list()
            .size(size as i64)
            .page((index + counted.first_page) as i64);
        assert_eq!(
            drain!(call),
            all(index * size..total),
            "{case}, {counted:?}"
        );
    }
}

#[tokio::test]
async fn later_page_with_no_size_starts_where_the_plain_call_does() {
    let (server, serve) = switchable().await;
    let client = pabbly(&server);
    for (total, page, first) in [
        (80, 2, 10),
        (75, 2, 10),
        (250, 3, 20),
        (15, 2, 10),
        (80, 1, 0),
    ] {
        serve(Box::new(by_page(total)));
        let call = client.invoices().list().page(page);
        assert_eq!(
            call.clone().await.map(|page| id_of(&page[0])).ok(),
            Some(first)
        );
        assert_eq!(drain!(call), all(first..total));
    }
}

#[tokio::test]
async fn start_that_is_no_place_in_the_list_is_refused_before_any_request() {
    let server = Server::start(by_offset(5)).await;
    let razorpay = razorpay_at(server.url())
        .check_limits(false)
        .build()
        .unwrap();
    let pabbly = pabbly_at(server.url()).check_limits(false).build().unwrap();
    let refused = (vec![], Some(ErrorKind::InvalidRequest));
    assert_eq!(drain!(razorpay.plans().list().skip(-1)), refused);
    assert_eq!(drain!(razorpay.plans().list().count(-1)), refused);
    assert_eq!(drain!(pabbly.plans().list().page(0)), refused);
    assert!(server.received().is_empty());
}

#[tokio::test]
async fn records_added_at_the_head_meanwhile_repeat_none() {
    for added in [1, 2] {
        let server = Server::start(move |request| {
            let skip = query(request, "skip").unwrap_or(0);
            let newer = 100..100 + if skip > 0 { added } else { 0 };
            let ids = newer.chain(0..7).skip(skip).take(3);
            let items: Vec<_> = ids.map(|id| plan(&id.to_string())).collect();
            Answer::json(200, &json!({"items": items}))
        })
        .await;
        assert_eq!(drain!(razorpay(&server).plans().list().count(3)), all(0..7));
    }
}

#[tokio::test]
async fn list_that_shrinks_or_has_a_hole_says_so() {
    let page = |ids: &[&str], total: usize| {
        let plans: Vec<_> = ids.iter().map(|id| json!({"plan_id": id})).collect();
        Answer::json(
            200,
            &json!({"plans": plans, "page": {"total_pages": total}}),
        )
    };
    for second in [page(&[], 3), page(&[], 1)] {
        let server = with_token(in_turn([page(&["0", "1"], 3), second])).await;
        assert_eq!(
            drain!(pinelabs(&server).plans().list().page(0)),
            (vec![0, 1], Some(ErrorKind::IncompleteList))
        );
    }
}

#[tokio::test]
async fn item_total_shows_a_lost_record_and_never_cuts_the_pages_short() {
    let page = |id: &str, total: usize| {
        let page = json!({"total_pages": 2, "total_elements": total});
        Answer::json(200, &json!({"plans": [{"plan_id": id}], "page": page}))
    };
    let server = with_token(in_turn([page("0", 1), page("1", 1)])).await;
    assert_eq!(drain!(pinelabs(&server).plans().list().page(0)), all(0..2));

    let server = with_token(in_turn([page("0", 3), page("2", 2)])).await;
    let mut stream = pinelabs(&server).plans().list().page(0).stream();
    assert_eq!(id_of(&stream.try_next().await.unwrap().unwrap()), 0);
    let error = stream.try_next().await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::IncompleteList);
}

#[tokio::test]
async fn server_that_repeats_a_page_ends_the_stream_with_an_error() {
    let items = json!([{"id": "0", "plan_id": "0"}, {"id": "1", "plan_id": "1"}]);
    let reply = json!({
        "items": [plan("0"), plan("1")], "status": "success", "data": items,
        "plans": items, "page": {"total_pages": 1000},
    });
    let server = with_token(move |_| Answer::json(200, &reply)).await;
    let expected = (vec![0, 1], Some(ErrorKind::RepeatedPage));
    assert_eq!(drain!(razorpay(&server).plans().list().count(2)), expected);
    assert_eq!(drain!(pabbly(&server).plans().list().limit(2)), expected);
    assert_eq!(drain!(pinelabs(&server).plans().list()), expected);
    assert_eq!(calls(&server).len(), 7);
}

#[tokio::test]
async fn failed_page_is_retried_and_then_ends_the_stream_with_its_error() {
    let page = |items: Value| Answer::json(200, &json!({"items": items}));
    let (first, second) = (page(json!([plan("0")])), page(json!([plan("1")])));
    for (last, kind) in [
        (status(500), ErrorKind::Server),
        (empty(), ErrorKind::UnreadableReply),
    ] {
        let server =
            Server::answering([first.clone(), ok().fault(Fault::Drop), second.clone(), last]).await;
        assert_eq!(
            drain!(razorpay(&server).plans().list().count(1)),
            (vec![0, 1], Some(kind))
        );
    }
}

#[tokio::test]
async fn unreadable_item_is_an_error_and_the_next_one_follows() {
    let reply = json!({"items": [{"id": "0"}, plan("1")]});
    let server = Server::answering([Answer::json(200, &reply)]).await;
    let mut stream = razorpay(&server).plans().list().stream();
    let error = stream.try_next().await.unwrap_err().to_string();
    assert!(error.contains("`items[0].period`"), "{error}");
    assert_eq!(stream.try_next().await.unwrap().unwrap().id, "1");
}

#[tokio::test]
async fn only_the_declared_error_means_an_empty_list() {
    let error = |message| json!({"status": "error", "message": message});
    for (status, reply, ids, kind) in [
        (200, error("No Invoice found"), vec![], None),
        (400, error("NO DATA FOUND"), vec![], None),
        (
            200,
            json!({"status": "success", "data": null}),
            vec![],
            None,
        ),
        (
            200,
            json!({"status": "success", "data": {"id": "7"}}),
            vec![7],
            None,
        ),
        (
            200,
            error("Invalid user api"),
            vec![],
            Some(ErrorKind::Refused),
        ),
        (
            404,
            error("No route found"),
            vec![],
            Some(ErrorKind::Refused),
        ),
    ] {
        let server = Server::answering([Answer::json(status, &reply)]).await;
        let client = pabbly(&server);
        let listed = client.plans().list().await.map(|plans| plans.len());
        assert_eq!(
            listed.map_err(|error| error.kind()),
            kind.map_or(Ok(ids.len()), Err)
        );
        assert_eq!(drain!(client.plans().list()), (ids, kind));
    }
    let server = Server::answering([Answer::json(200, &error("No plan found"))]).await;
    assert_eq!(
        pabbly(&server).plans().get("a").await.unwrap_err().kind(),
        ErrorKind::Refused
    );
}

#[tokio::test]
async fn cancelled_wait_for_a_page_loses_no_item() {
    let server = Server::start(|request| by_offset(2)(request).after(seconds(10))).await;
    let mut stream = razorpay(&server).plans().list().stream();
    tokio::select! {
        _ = stream.try_next() => panic!("the page is still on its way"),
        () = until_received(&server, 1) => {}
    }
    assert_eq!(hurried(stream.try_next()).await.unwrap().unwrap().id, "0");
    assert_eq!(server.received().len(), 1);
}
