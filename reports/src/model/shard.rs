//! One part of a run that was split across machines.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// Part I of N, counted from 1 and written `I/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Shard {
    index: u16,
    count: u16,
}

impl Shard {
    /// Which part this is, from 1.
    pub fn index(self) -> u16 {
        self.index
    }

    /// How many parts there are.
    pub fn count(self) -> u16 {
        self.count
    }

    /// Whether the item at `position`, counted from 0, falls to this part when dealt in turn.
    pub fn takes(self, position: usize) -> bool {
        position % usize::from(self.count) + 1 == usize::from(self.index)
    }

    /// Whether each of some pieces of work, with these costs, falls to this part. The costliest go
    /// first, each to the part that has least so far. Of parts that have the same, the one at `turn`
    /// is the first.
    pub fn takes_by_cost(self, costs: &[u64], turn: usize) -> Vec<bool> {
        let mut order: Vec<_> = (0..costs.len()).collect();
        order.sort_by_key(|&piece| std::cmp::Reverse(costs[piece]));
        let (mut loads, mut taken) = (vec![0_u64; self.count.into()], vec![false; costs.len()]);
        for piece in order {
            let lightest = (0..loads.len()).min_by_key(|&part| loads[part]).unwrap_or(0);
            loads[lightest] += costs[piece];
            taken[piece] = self.takes(lightest + turn);
        }
        taken
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |digits: &str| digits.trim().parse().ok();
        text.split_once('/')
            .and_then(|(index, count)| Some(Self { index: number(index)?, count: number(count)? }))
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or_else(|| format!("a shard is I/N with I from 1 to N, such as 2/4, not `{text}`"))
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_work_does_not_gather_in_one_shard() {
        let taken =
            |shard: &str| shard.parse::<Shard>().unwrap().takes_by_cost(&[9, 1, 8, 1, 1], 0);
        assert_eq!(
            [taken("1/2"), taken("2/2")],
            [[true, false, false, true, false], [false, true, true, false, true]]
        );
    }

    #[test]
    fn shards_count_from_one() {
        let shard: Shard = "2/3".parse().unwrap();
        assert_eq!((0..7).filter(|&position| shard.takes(position)).collect::<Vec<_>>(), [1, 4]);
        for wrong in ["0/3", "4/3", "1/0", "1", "a/b", "-1/2"] {
            assert!(wrong.parse::<Shard>().is_err(), "{wrong}");
        }
    }
}
