//! State per PID, found without hashing.

use super::Pid;

/// A map from PID to `T` that costs two array reads, for use on every packet.
#[derive(Clone, Debug)]
pub struct PidMap<T> {
    /// For each PID, its place in `entries`, or [`Self::ABSENT`].
    places: Box<[u16; Pid::COUNT]>,
    entries: Vec<(Pid, T)>,
}

impl<T> Default for PidMap<T> {
    fn default() -> Self {
        Self { places: Box::new([Self::ABSENT; Pid::COUNT]), entries: Vec::new() }
    }
}

impl<T> PidMap<T> {
    const ABSENT: u16 = u16::MAX;

    #[inline]
    fn place(&self, pid: Pid) -> usize {
        usize::from(self.places[pid.index() % Pid::COUNT])
    }

    /// The value of `pid`.
    #[inline]
    pub fn get(&self, pid: Pid) -> Option<&T> {
        self.entries.get(self.place(pid)).map(|(_, value)| value)
    }

    /// The value of `pid`, to change.
    #[inline]
    pub fn get_mut(&mut self, pid: Pid) -> Option<&mut T> {
        let place = self.place(pid);
        self.entries.get_mut(place).map(|(_, value)| value)
    }

    /// The value of `pid`, made first if there is none.
    #[inline]
    pub fn get_or_insert_with(&mut self, pid: Pid, make: impl FnOnce() -> T) -> &mut T {
        if self.get(pid).is_none() {
            self.places[pid.index()] = self.entries.len() as u16;
            self.entries.push((pid, make()));
        }
        let place = self.place(pid);
        &mut self.entries[place].1
    }

    /// Takes out the value of `pid`.
    pub fn remove(&mut self, pid: Pid) -> Option<T> {
        self.get(pid)?;
        let place = self.place(pid);
        let (_, value) = self.entries.swap_remove(place);
        if let Some((moved, _)) = self.entries.get(place) {
            self.places[moved.index()] = place as u16;
        }
        self.places[pid.index()] = Self::ABSENT;
        Some(value)
    }

    /// Every PID with its value, in no promised order.
    pub fn iter(&self) -> impl Iterator<Item = (Pid, &T)> {
        self.entries.iter().map(|(pid, value)| (*pid, value))
    }

    /// Every PID with its value to change, in no promised order.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = (Pid, &mut T)> {
        self.entries.iter_mut().map(|(pid, value)| (*pid, value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn removing_one_pid_keeps_the_others() {
        let mut map = PidMap::default();
        for (pid, value) in [(Pid::PAT, 'a'), (Pid::CAT, 'b'), (Pid::NULL, 'c'), (Pid::CAT, 'x')] {
            map.get_or_insert_with(pid, || value);
        }
        assert_eq!((map.remove(Pid::PAT), map.remove(Pid::PAT)), (Some('a'), None));
        assert_eq!((map.get(Pid::CAT), map.get(Pid::NULL)), (Some(&'b'), Some(&'c')));
    }
}
