#include "ui/report/docx/word_package.h"

#include "ui/report/docx/word_markup.h"
#include "ui/report/docx/word_styles.h"

namespace dashpot::ui::word {
namespace {

constexpr auto schemas = "http://schemas.openxmlformats.org/";

std::string xmlPart(const QString& root, const QString& attributes, const QString& content) {
    return QStringLiteral(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?><%1 %2>%3</%1>)")
        .arg(root, attributes, content)
        .toStdString();
}

std::string wordPart(const QString& root, const QString& content) {
    return xmlPart(
        "w:" + root,
        QStringLiteral(R"(xmlns:w="%1wordprocessingml/2006/main" xmlns:a="%1drawingml/2006/main" )"
                       R"(xmlns:r="%1officeDocument/2006/relationships" xmlns:pic="%1drawingml/2006/picture" )"
                       R"(xmlns:wp="%1drawingml/2006/wordprocessingDrawing")")
            .arg(schemas),
        content);
}

QString relationship(const QString& id, const QString& type, const QString& target) {
    return QStringLiteral(R"(<Relationship Id="%1" Type="%2%3" Target="%4"/>)").arg(id, schemas, type, target);
}

std::string relationshipsPart(const QString& content) {
    return xmlPart("Relationships", QStringLiteral(R"(xmlns="%1package/2006/relationships")").arg(schemas), content);
}

QString contentTypeOf(const QString& part, const QString& type) {
    return QStringLiteral(R"(<Override PartName="/%1" ContentType="application/vnd.openxmlformats-%2+xml"/>)")
        .arg(part, type);
}

QString sectionProperties(const DocumentSetup& setup) {
    return QStringLiteral(R"(<w:sectPr><w:headerReference w:type="default" r:id="header"/>)"
                          R"(<w:footerReference w:type="default" r:id="footer"/>)"
                          R"(<w:footerReference w:type="first" r:id="firstFooter"/><w:pgSz w:w="%1" w:h="%2"/>)"
                          R"(<w:pgMar w:top="%3" w:right="%4" w:bottom="%5" w:left="%4" w:header="620" w:footer="690" )"
                          R"(w:gutter="0"/><w:titlePg/></w:sectPr>)")
        .arg(twipsText(setup.paper.width()), twipsText(setup.paper.height()), twipsText(setup.body.top()),
             twipsText(setup.body.left()), twipsText(setup.paper.height() - setup.body.bottom()));
}

/// Word numbers the pages of the contents anew when it opens the file, and stays out of its compatibility mode.
constexpr auto documentSettings =
    R"(<w:characterSpacingControl w:val="compressPunctuation"/><w:updateFields w:val="true"/><w:compat>)"
    R"(<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>)"
    R"(</w:compat>)";

} // namespace

QString Package::addImage(const QByteArray& bytes, const QString& ending) {
    QString id = QStringLiteral("image%1").arg(m_images.size() + 1);
    m_images.push_back({("media/" + id + u'.' + ending).toStdString(), bytes.toStdString()});
    return id;
}

std::string Package::archive(const QString& body, const DocumentSetup& setup) const {
    const QString office = "officeDocument/2006/relationships/";
    const QString word = "officedocument.wordprocessingml.";
    QString types = R"(<Default Extension="png" ContentType="image/png"/>)"
                    R"(<Default Extension="svg" ContentType="image/svg+xml"/>)"
                    R"(<Default Extension="xml" ContentType="application/xml"/><Default Extension="rels" )"
                    R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
                    contentTypeOf("word/document.xml", word + "document.main") +
                    contentTypeOf("docProps/core.xml", "package.core-properties");
    std::vector<ZipEntry> entries{
        {"[Content_Types].xml", {}},
        {"_rels/.rels", relationshipsPart(relationship("document", office + "officeDocument", "word/document.xml") +
                                          relationship("core", "package/2006/relationships/metadata/core-properties",
                                                       "docProps/core.xml"))},
        {"docProps/core.xml", xmlPart("cp:coreProperties",
                                      QStringLiteral(R"(xmlns:cp="%1package/2006/metadata/core-properties" )"
                                                     R"(xmlns:dc="http://purl.org/dc/elements/1.1/")")
                                          .arg(schemas),
                                      "<dc:title>" + escaped(setup.title) + "</dc:title><dc:creator>" +
                                          escaped(setup.author) + "</dc:creator>")},
        {"word/document.xml", wordPart("document", "<w:body>" + body + sectionProperties(setup) + "</w:body>")}};

    QString links;
    const auto add = [&](const QString& id, const QString& kind, const QString& root, const QString& content) {
        entries.push_back({("word/" + id + ".xml").toStdString(), wordPart(root, content)});
        types += contentTypeOf("word/" + id + ".xml", word + kind);
        links += relationship(id, office + kind, id + ".xml");
    };
    add("styles", "styles", "styles", styles(setup.body.width()));
    add("numbering", "numbering", "numbering", numbering());
    add("fontTable", "fontTable", "fonts", fontTable());
    add("settings", "settings", "settings", documentSettings);
    add("header", "header", "hdr", paragraph("Header", setup.header));
    for (const char* id : {"footer", "firstFooter"})
        add(id, "footer", "ftr", paragraph("Footer", setup.footer));
    for (std::size_t i = 0; i < m_images.size(); ++i) {
        entries.push_back({"word/" + m_images[i].name, m_images[i].bytes});
        links += relationship(QStringLiteral("image%1").arg(i + 1), office + "image",
                              QString::fromStdString(m_images[i].name));
    }
    entries.push_back({"word/_rels/document.xml.rels", relationshipsPart(links)});
    entries.front().bytes =
        xmlPart("Types", QStringLiteral(R"(xmlns="%1package/2006/content-types")").arg(schemas), types);
    return writeZip(entries);
}

} // namespace dashpot::ui::word
