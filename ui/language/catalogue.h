#pragma once

#include <QTranslator>

namespace dashpot::ui {

/// Whether a translation shows every value that its source shows, in the same format, and no other. It knows Qt's %1
/// and %n, and {fmt}'s fields, which a translation may reorder by number: "{} of {:g}" allows "{1:g} ... {0}".
[[nodiscard]] bool samePlaceholders(QStringView source, QStringView translation);

/// A Qt Linguist catalogue that is looked up by the English text and its disambiguation alone, so that a term reads
/// the same in every class and in the core. A translation whose placeholders are wrong counts as missing.
class Catalogue : public QTranslator {
public:
    /// The one context of our .ts files.
    static constexpr auto context = "Dashpot";

    using QTranslator::QTranslator;
    QString translate(const char* callerContext, const char* source, const char* disambiguation, int n) const override;
};

} // namespace dashpot::ui
