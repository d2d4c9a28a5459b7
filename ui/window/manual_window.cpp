#include "ui/window/manual_window.h"

#include "core/io/files.h"
#include "ui/figures/export/export_menus.h"

#include <QBoxLayout>
#include <QFile>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace dashpot::ui {
namespace {

constexpr int pageUrlRole = Qt::UserRole;
constexpr int pageTextRole = Qt::UserRole + 1;
constexpr int widestPicture = 760;

QString manualText(const QString& path) {
    QFile file(":/manual/" + path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// Qt sets Markdown with bare tables, cramped headings and pictures at their full size.
class ManualBrowser : public QTextBrowser {
protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override {
        if (url.path().contains("samples/"))
            return saveSample(QFileInfo(url.fileName()));
        QTextBrowser::doSetSource(url, type);
        QTextCursor batch(document());
        batch.beginEditBlock();
        styleTables();
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            styleBlock(block);
        batch.endEditBlock();
        if (url.hasFragment())
            scrollToAnchor(url.fragment());
    }

    QVariant loadResource(int type, const QUrl& url) override {
        QVariant resource = QTextBrowser::loadResource(type, url);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage picture = QImage::fromData(resource.toByteArray());
        const int width = qRound(widestPicture * devicePixelRatioF());
        if (picture.width() > width)
            picture = picture.scaledToWidth(width, Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }

private:
    /// A link to one of the tutorials' files saves a copy of it.
    void saveSample(const QFileInfo& sample) {
        const FileKind kind{ManualWindow::tr("Sample file"), sample.suffix()};
        std::ignore = saveThroughDialog(*this, sample.completeBaseName(), {kind}, [&](const QString& path) {
            writeFile(path, readFile(":/manual/docs/samples/" + sample.fileName()));
        });
    }

    void styleTables() {
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setCellPadding(4);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
    }

    static void styleBlock(const QTextBlock& block) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() == 0)
            return;
        format.setTopMargin(format.headingLevel() == 1 ? 0 : 16);
        format.setBottomMargin(6);
        QTextCursor cursor(block);
        cursor.setBlockFormat(format);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_search(new QLineEdit), m_contents(new QListWidget), m_browser(new ManualBrowser) {
    setObjectName("manual");
    setWindowTitle(tr("Dashpot manual"));
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search the manual"));
    m_search->setClearButtonEnabled(true);
    m_contents->setAccessibleName(tr("Pages of the manual"));
    m_contents->setWordWrap(true);
    m_contents->setSpacing(1);
    m_browser->setAccessibleName(tr("Page"));
    m_browser->setOpenExternalLinks(true);
    m_browser->document()->setDocumentMargin(18);

    auto* side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_contents);
    auto* row = new QHBoxLayout(this);
    row->addLayout(side, 2);
    row->addWidget(m_browser, 7);
    resize(1100, 700);

    showContents();
    connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            m_browser->setSource(item->data(pageUrlRole).toUrl());
        m_browser->find(m_search->text());
    });
    connect(m_browser, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) { followPage(page); });
    connect(m_search, &QLineEdit::textChanged, this, [this] { filter(); });
    m_contents->setCurrentRow(0);
}

void ManualWindow::showContents() {
    const QRegularExpression tableRow(R"(^\| \[([^\]]+)\]\((docs/[^)#]+\.md)\))", QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : tableRow.globalMatch(manualText("README.md"))) {
        auto* item = new QListWidgetItem(match.captured(1), m_contents);
        item->setData(pageUrlRole, QUrl("qrc:/manual/" + match.captured(2)));
        item->setData(pageTextRole, manualText(match.captured(2)));
    }
}

void ManualWindow::followPage(const QUrl& page) {
    const QSignalBlocker quiet(m_contents);
    for (int row = 0; row < m_contents->count(); ++row)
        if (m_contents->item(row)->data(pageUrlRole).toUrl().fileName() == page.fileName())
            m_contents->setCurrentRow(row);
}

void ManualWindow::filter() {
    for (int row = 0; row < m_contents->count(); ++row) {
        QListWidgetItem& item = *m_contents->item(row);
        item.setHidden(!item.data(pageTextRole).toString().contains(m_search->text(), Qt::CaseInsensitive));
    }
    m_browser->moveCursor(QTextCursor::Start);
    m_browser->find(m_search->text());
}

void showManual(QWidget& window) {
    auto* manual = window.findChild<QWidget*>("manual", Qt::FindDirectChildrenOnly);
    if (!manual)
        manual = new ManualWindow(&window);
    manual->show();
    manual->raise();
    manual->activateWindow();
}

} // namespace dashpot::ui
