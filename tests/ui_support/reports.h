#pragma once

#include "core/model/project.h"

#include <QStringList>

namespace dashpot::test {

/// A yielding building with a spectrum goal, three short synthetic motions, and up to eight layouts of different kinds.
Project comparedProject(std::size_t stories, std::size_t layouts);

/// Runs a program such as pdfimages, expects it to succeed, and returns what it printed.
QString programOutput(const QString& program, const QStringList& arguments);

/// The text of a PDF as poppler reads it, line by line, with single blanks and composed characters.
QStringList pdfLines(const QString& path);

} // namespace dashpot::test
