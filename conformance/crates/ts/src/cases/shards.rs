//! Sharing the test groups out, so that each shard has about as much work.

use std::time::Duration;

use scramcheck_core::error::Result;
use scramcheck_reports::Shard;

use super::plan::StreamPlan;
use crate::stimulus::group::StreamGroup;

/// Starting a program takes about as long as so many packets do.
const START_IN_PACKETS: usize = 2000;
/// Over a live link, a stream is followed by about this wait for the end of the output.
const PAUSE: Duration = Duration::from_millis(500);

impl StreamPlan {
    /// Drops the groups of the other shards. `turn` is the first of those that have as much work.
    pub(super) fn keep_share(&mut self, shard: Shard, turn: usize) -> Result<()> {
        let cost = |group: &StreamGroup| match self.iut.is_live {
            true => (group.stimulus.length + PAUSE).as_millis() as u64,
            false => (group.stimulus.inputs.len() + START_IN_PACKETS) as u64,
        };
        let mut costs: Vec<_> = self.groups.iter().map(cost).collect();
        for group in &self.deferred {
            costs.push((group.packets_about()? + START_IN_PACKETS) as u64);
        }
        let mut taken = shard.takes_by_cost(&costs, turn).into_iter();
        self.groups.retain(|_| taken.next() == Some(true));
        self.deferred.retain(|_| taken.next() == Some(true));
        Ok(())
    }
}
