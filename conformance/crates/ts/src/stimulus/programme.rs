//! What a clear programme is made of.

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use scramcheck_core::media::{Footage, Video};
use scramcheck_reference::ts::{Component, Pid, Pmt};

use super::{Announcement, Picture, Service, Stimulus, elementary, footage, multiplex};

/// How long a picture is shown.
pub(crate) const FRAME: Duration = Duration::from_millis(1000 / Video::FRAME_RATE as u64);

/// Payloads for consecutive packets. An empty one asks for a packet without payload.
pub(crate) type CarriedPayloads = Vec<Vec<u8>>;

/// The length of each part of a programme, in frames.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub(crate) lead_in: u32,
    pub(crate) body: u32,
    pub(crate) tail: u32,
}

impl Timing {
    pub(crate) fn body_frames(self) -> Range<u32> {
        self.lead_in..self.lead_in + self.body
    }

    pub(crate) fn frames(self) -> u32 {
        self.lead_in + self.body + self.tail
    }
}

/// The time base of a programme.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clock {
    /// What it reads at the first packet.
    pub(crate) start: Duration,
    /// The time from which it runs as if it had had this other start.
    pub(crate) jump: Option<(Duration, Duration)>,
}

impl Clock {
    const PLAIN: Self = Self { start: Duration::from_secs(10), jump: None };

    /// What it reads at `time` from the first packet.
    pub(crate) fn at(self, time: Duration) -> Duration {
        self.jump.filter(|jump| time >= jump.0).map_or(self.start, |jump| jump.1) + time
    }
}

/// What a clear programme is to be like.
#[derive(Clone, Debug)]
pub(crate) struct Programme {
    /// The text in the picture.
    pub(crate) label: String,
    pub(crate) seed: u64,
    pub(crate) timing: Timing,
    pub(crate) clock: Clock,
    pub(crate) services: Vec<Service>,
    /// Payloads to carry in the first service's video, in SEI messages that decoders pass over.
    pub(crate) carried: Vec<CarriedPayloads>,
    /// How often each carried vector is sent, spread over the body, so that a lost datagram costs
    /// no case.
    pub(crate) copies: usize,
    /// Cut the picture data itself into payloads of every length, so that a receiver with only a
    /// picture output shows a fault at any of them.
    pub(crate) every_length: bool,
    /// The lab's own video and first audio. They cannot carry vectors.
    pub(crate) footage: Option<Arc<Footage>>,
    /// The target has the wrong key. All streams have the same footage, so this one must share no
    /// payload with what a device has left of another.
    pub(crate) is_to_be_concealed: bool,
    /// Its end is to run on into its start.
    pub(crate) loops: bool,
    /// An operator is to see any wrong byte in the picture.
    pub(crate) is_watched: bool,
}

impl Programme {
    /// One service, and no carried vector.
    pub(crate) fn new(label: &str, seed: u64, timing: Timing) -> Self {
        Self {
            label: label.to_owned(),
            seed,
            timing,
            clock: Clock::PLAIN,
            services: vec![Service::FIRST],
            carried: Vec::new(),
            copies: 3,
            every_length: false,
            footage: None,
            is_to_be_concealed: false,
            loops: false,
            is_watched: false,
        }
    }

    /// `seconds` of one service, with payloads of every length and no lead-in or tail.
    pub(crate) fn sample(label: &str, seconds: u32) -> Self {
        let timing = Timing { lead_in: 0, body: seconds * Video::FRAME_RATE, tail: 0 };
        Self { every_length: true, ..Self::new(label, 0, timing) }
    }

    pub(crate) fn picture(&self) -> Picture {
        match (&self.footage, self.is_watched) {
            (Some(_), _) => Picture::Footage,
            (None, true) => Picture::Bars,
            (None, false) => Picture::Count,
        }
    }

    /// The first audio of the first service.
    pub(crate) fn main_audio(&self, pid: Pid) -> elementary::Elementary {
        match self.footage.as_deref().and_then(|it| Some((it, it.audio.as_ref()?))) {
            Some((own, track)) => footage::cut(self, own, track, pid),
            None => elementary::audio(self, pid),
        }
    }

    pub(super) fn pmt_of(&self, service: Service) -> Pmt {
        let mut pmt = service.pmt();
        let own = self.footage.iter().filter(|_| service == Service::FIRST);
        for (component, track) in pmt
            .components
            .iter_mut()
            .zip(own.flat_map(|it| [&it.video].into_iter().chain(&it.audio)))
        {
            *component = Component { pid: component.pid, ..track.component.clone() };
        }
        pmt
    }

    /// The number of frames within which the multiplex evens out its load.
    pub(crate) fn smoothing(&self) -> u32 {
        if self.footage.is_some() { footage::SLACK_FRAMES } else { Video::IDR_INTERVAL }
    }

    /// Makes the stream. Nothing is asked of the target yet.
    pub(crate) fn build(&self) -> Stimulus {
        let components = self.services.iter().flat_map(|&service| {
            let audio = service.audio().map(|pid| {
                if pid == Service::FIRST.audio()[0] {
                    self.main_audio(pid)
                } else {
                    elementary::audio(self, pid)
                }
            });
            audio.into_iter().chain([elementary::video(self, service)])
        });
        let mut components: Vec<_> = components.collect();
        components.iter_mut().filter(|_| self.loops).for_each(elementary::Elementary::round_off);
        let (inputs, bitrate) = multiplex::interleave(self, components);
        let frames = self.timing.body_frames();
        // A large picture delays the packets behind it, so the last carried vector may be sent
        // late.
        let last_carried = inputs.iter().rfind(|input| input.carried.is_some());
        let end = last_carried.map_or(Duration::ZERO, |input| input.time + Duration::from_nanos(1));
        let body = FRAME * frames.start..end.max(FRAME * frames.end);
        let always = |it: &Service| Announcement {
            span: Duration::ZERO..Duration::MAX,
            pmt: self.pmt_of(*it),
        };
        let announced = self.services.iter().map(always).collect();
        Stimulus {
            inputs,
            bitrate,
            body,
            label: self.label.clone(),
            seed: self.seed,
            announced,
            emm_pids: Vec::new(),
            flush: 0,
            length: FRAME * self.timing.frames(),
            is_sparse: false,
            picture: self.picture(),
        }
    }
}
