#pragma once

#include "core/io/zip.h"

#include <QRectF>
#include <QString>

namespace dashpot::ui::word {

/// What a document has beside its body. Lengths are in page units.
struct DocumentSetup {
    QString title;
    QString author;

    QSizeF paper;
    QRectF body;
    QString header; ///< Runs. The first page has none.
    QString footer; ///< Runs.
};

/// The parts of a .docx file and the relationships between them.
class Package {
public:
    /// Returns its relationship id. `ending` is "png" or "svg".
    QString addImage(const QByteArray& bytes, const QString& ending);

    /// The file. `body` holds the paragraphs and tables.
    [[nodiscard]] std::string archive(const QString& body, const DocumentSetup& setup) const;

private:
    std::vector<ZipEntry> m_images;
};

} // namespace dashpot::ui::word
