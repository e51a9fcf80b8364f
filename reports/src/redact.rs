//! Rewriting the free text of a report.

use crate::Report;

impl Report {
    /// Passes every text that a user or a target may have had a hand in through `rewrite`, which
    /// is how keys are kept out of a report.
    pub fn redact(&mut self, rewrite: impl Fn(&str) -> String) {
        let mut texts = vec![&mut self.subject];
        texts.extend(self.filter.iter_mut().chain(&mut self.incomplete).chain(&mut self.notes));
        texts.extend(self.services.iter_mut().filter_map(|service| service.name.as_mut()));
        texts.extend(self.timelines.iter_mut().filter_map(|timeline| timeline.title.as_mut()));
        texts.extend(self.about.fields_mut().into_iter().filter_map(|(_, text)| text.as_mut()));
        texts.extend(self.evidence.iter_mut().filter_map(|it| it.file.as_mut()));
        for record in &mut self.records {
            texts.extend(
                record.target.iter_mut().chain(record.set_up.iter_mut().map(|it| &mut it.value)),
            );
        }
        for table in &mut self.tables {
            texts.push(&mut table.title);
            texts.extend(table.rows.iter_mut().flatten());
        }
        for cell in self.matrices.iter_mut().flat_map(|matrix| &mut matrix.cells) {
            texts.extend([&mut cell.scrambler, &mut cell.descrambler, &mut cell.summary]);
        }
        for result in &mut self.results {
            texts.push(&mut result.message);
            texts.extend(&mut result.rerun);
            texts.extend(
                [&mut result.target, &mut result.pattern, &mut result.stderr].into_iter().flatten(),
            );
            texts.extend(
                result
                    .places
                    .iter_mut()
                    .flat_map(|place| [&mut place.file, &mut place.item])
                    .flatten(),
            );
        }
        for text in texts {
            *text = rewrite(text);
        }
    }
}
