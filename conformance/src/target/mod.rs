//! Outside programs and devices under test.
//!
//! A [`Target`] has an [`Entry`] for each of its roles and profiles. An entry opens a [`Link`],
//! which turns a [`Job`] into an [`Exchange`]. Nothing here judges what comes back.

mod args;
mod bindings;
mod child;
mod device;
mod draft;
mod entry;
mod features;
mod file;
mod link;
mod network;
mod pace;
mod placeholder;
mod program;
mod ready;
mod reference;
mod starter;
mod template;

pub(crate) use args::{TargetArgs, parse_lead_in};
pub(crate) use bindings::Bindings;
pub(crate) use draft::DEVICE_LEAD_IN;
pub(crate) use entry::{Entry, Target};
pub(crate) use features::{Feature, Features};
pub(crate) use link::{Ending, Exchange, Job, Link, Unreachable};
pub(crate) use pace::{Bitrate, Pace};
pub(crate) use placeholder::Placeholder;
pub(crate) use ready::ReadyTarget;
pub(crate) use starter::Starter;
pub(crate) use template::CommandTemplate;
