#pragma once

#include "ui/report/report.h"

// What a report in another language needs beyond the translation of its sentences. Each follows the language in use.
namespace dashpot::ui::detail {

/// The project with those names of levels and earthquakes translated that Dashpot itself gives in English, such as
/// "Level 2" and the ending " (Level 1)". Any other name stays as typed, and so does one whose translation is taken.
[[nodiscard]] Project withStockNamesTranslated(Project project);

/// Of the headings, paragraphs, warnings and captions.
void forEachProse(std::vector<Chapter>& chapters, const std::function<void(QString&)>& change);

/// Sentences and lists are joined with spaces and commas. In Japanese, this gives the joints their own punctuation.
/// Names in quotation marks stay as they are.
void punctuate(std::vector<Chapter>& chapters);

} // namespace dashpot::ui::detail
