//! A provider's `mod.rs`: its `Client`, `Credentials` and `Environment`.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs::{Docs, code};
use super::print::{self, ident};
use super::scope::{Home, Scope};
use super::values::{allow_arguments, number};
use super::{Module, call, tables};
use crate::model::Api;

pub fn file(module: &Module<'_>) -> syn::Result<String> {
    let api = module.api;
    let scope = Scope::new(
        module,
        Home::Elsewhere(["Client", "Credentials", "Environment"].into()),
    );
    let optional = [
        (!api.signatures.is_empty(), "signatures"),
        (true, "types"),
        (api.webhooks.is_some(), "webhooks"),
    ];
    let modules = optional
        .into_iter()
        .filter(|(exists, _)| *exists)
        .map(|(_, name)| ident(name));
    let modules = print::compact(quote! {
        pub mod resources;
        #(pub mod #modules;)*
        #[cfg(feature = "testing")]
        pub mod testing;
    })?;

    let (client, credentials, environment) = (
        client(&scope, api),
        credentials(&scope, api),
        environment(&scope, api),
    );
    let provider = provider(&scope, api);
    let body = scope.print(quote!(#client #credentials #environment #provider))?;
    let head = Docs::or_else(Some(&api.title), || format!("The {} API.", code(&api.name)))
        .example(call::example::lines(module.crate_name, api))
        .spec(api.docs.as_deref());
    scope.into_file(&head, &[modules, body].join("\n"))
}

fn client(scope: &Scope<'_>, api: &Api) -> TokenStream {
    let resources = api.resources.iter().map(|resource| {
        let (name, ty, docs) = (
            ident(&resource.name),
            ident(&resource.type_name),
            scope.docs(call::docs::resource(resource)),
        );
        quote! {
            #docs
            #[inline]
            pub fn #name(&self) -> resources::#name::#ty<'_> { resources::#name::#ty(&self.0) }
        }
    });
    let (transport, method) = (
        scope.import("crate::runtime::client", "Transport"),
        scope.import("reqwest", "Method"),
    );
    let (builder, error, raw) = (
        scope.public("ClientBuilder"),
        scope.public("Error"),
        scope.public("RawCall"),
    );
    let from_env = scope.docs(from_env_docs(api));
    let is_taken = (api.resources.iter()).any(|resource| resource.name == "with_credentials");
    let with_credentials = (!api.credentials.is_empty() && !is_taken).then(|| {
        quote! {
            #[doc = " A client for another merchant, with the same settings and connections. It shares no"]
            #[doc = " token with this one, and drops any header of the client that carries credentials."]
            #[doc = ""]
            #[doc = " # Errors"]
            #[doc = ""]
            #[doc = " If a credential is empty or holds a control character."]
            pub fn with_credentials(&self, credentials: Credentials) -> Result<Self, #error> {
                self.0.with_credentials(&credentials.0).map(Self)
            }
        }
    });
    quote! {
        #[doc = " Makes calls. It is cheap to clone, and clones share their connections and tokens."]
        #[derive(Clone, Debug)]
        pub struct Client(#transport);

        impl Client {
            #[doc = " Starts setting a client up."]
            pub fn builder() -> #builder<Self> { #builder::new() }

            #from_env
            pub fn from_env() -> Result<Self, #error> { Self::builder().load_env()?.build() }

            #with_credentials

            #(#resources)*

            #[doc = " A request to an endpoint that the spec does not list. `path` follows the base URL."]
            pub fn request(&self, method: #method, path: &str) -> #raw { #raw::new(&self.0, method, path) }
        }
    }
}

fn from_env_docs(api: &Api) -> Docs {
    let variable = |suffix: &str| code(&format!("{}_{suffix}", api.name).to_ascii_uppercase());
    let mut docs = Docs::default().own("A client set up from environment variables.");
    if !api.credentials.is_empty() {
        let sets = api.credentials.iter().map(|set| {
            set.arguments
                .iter()
                .map(|name| variable(name))
                .collect::<Vec<_>>()
                .join(" and ")
        });
        docs = docs.own(&format!(
            "The credentials are {}.",
            sets.collect::<Vec<_>>().join(", or else ")
        ));
    }
    let names: Vec<_> = api
        .environments
        .iter()
        .flat_map(|environment| &environment.spellings)
        .map(|name| code(name))
        .collect();
    let (environment, base_url) = (variable("environment"), variable("base_url"));
    let docs = docs.own(&match api.environments.len() {
        0 => format!("{base_url} gives the base URL."),
        1 => format!("{base_url} replaces the base URL, if it is set."),
        _ => format!(
            "{environment} is {}. {base_url} replaces the base URL, and makes that unnecessary.",
            names.join(" or ")
        ),
    });
    docs.heading("Errors")
        .own("If a variable is missing or unusable. The error names it.")
}

fn credentials(scope: &Scope<'_>, api: &Api) -> Option<TokenStream> {
    let secrets =
        (!api.credentials.is_empty()).then(|| scope.import("crate::runtime::client", "Secrets"))?;
    let constructors = api
        .credentials
        .iter()
        .enumerate()
        .map(|(index, alternative)| {
            let docs = scope.docs(Docs::or_else(alternative.docs.as_deref(), || {
                format!("The {} credentials.", code(&alternative.name))
            }));
            let (name, index) = (ident(&alternative.name), number(index as u64));
            let arguments: Vec<_> = alternative
                .arguments
                .iter()
                .map(|name| ident(name))
                .collect();
            let (secret, allow) = (scope.public("IntoSecret"), allow_arguments(arguments.len()));
            let vias: Vec<_> = (1..=arguments.len())
                .map(|number| ident(&format!("Via{number}")))
                .collect();
            quote! {
                #docs
                #allow
                pub fn #name<#(#vias),*>(#(#arguments: impl #secret<#vias>),*) -> Self {
                    Self(#secrets::new(&API.credentials[#index], [#(#arguments.into_secret()),*]))
                }
            }
        });
    Some(quote! {
        #[doc = " How to authenticate. Each constructor is one complete way."]
        #[derive(Clone, Debug)]
        pub struct Credentials(#secrets);

        impl Credentials { #(#constructors)* }
    })
}

fn environment(scope: &Scope<'_>, api: &Api) -> Option<TokenStream> {
    let variants = api.environments.iter().map(|environment| {
        let (name, docs) = (
            ident(&environment.name),
            scope.docs(
                Docs::default()
                    .spec(environment.docs.as_deref())
                    .own(&code(&environment.url)),
            ),
        );
        quote!(#docs #name)
    });
    (api.environments.len() > 1).then(|| {
        let as_text = scope.import("crate::runtime::client", "environment_as_text");
        let names = (api.environments.iter()).map(|environment| ident(&environment.name));
        quote! {
            #[doc = " Where calls go. There is no default."]
            #[doc = ""]
            #[doc = " It is parsed, displayed and serialised by the names that [`Client::from_env`] takes."]
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            #[non_exhaustive]
            pub enum Environment { #(#variants),* }

            #as_text!(#(#names),*);
        }
    })
}

fn provider(scope: &Scope<'_>, api: &Api) -> TokenStream {
    let never = |name: TokenStream| {
        (
            scope.import("std::convert", "Infallible"),
            quote!(match #name {}),
        )
    };
    let (credentials, to_secrets) = match api.credentials.len() {
        0 => never(quote!(credentials)),
        _ => (quote!(Credentials), quote!(credentials.0)),
    };
    let (environment, to_index) = match api.environments.len() {
        0 | 1 => never(quote!(environment)),
        _ => (quote!(Environment), quote!(environment as usize)),
    };
    let [provider, secrets, transport] = ["Provider", "Secrets", "Transport"]
        .map(|name| scope.import("crate::runtime::client", name));
    let (table, entry) = (scope.table("Api"), tables::api(scope, api));
    quote! {
        impl #provider for Client {
            type Credentials = #credentials;
            type Environment = #environment;
            const API: &#table = API;

            fn secrets(credentials: #credentials) -> #secrets { #to_secrets }

            fn server(environment: #environment) -> usize { #to_index }

            fn new(transport: #transport) -> Self { Self(transport) }
        }

        const API: &#table = &#entry;
    }
}
