#pragma once

#include <Eigen/Core>

#include <vector>

// Between the lists of the public results and Eigen's vectors.
namespace dashpot {

[[nodiscard]] inline Eigen::VectorXd toEigen(const std::vector<double>& values) {
    return Eigen::Map<const Eigen::VectorXd>(values.data(), static_cast<Eigen::Index>(values.size()));
}

[[nodiscard]] inline std::vector<double> toList(const Eigen::VectorXd& values) {
    return {values.data(), values.data() + values.size()};
}

/// One list a column.
[[nodiscard]] inline std::vector<std::vector<double>> columnLists(const Eigen::MatrixXd& matrix) {
    std::vector<std::vector<double>> lists;
    for (Eigen::Index j = 0; j < matrix.cols(); ++j)
        lists.push_back(toList(matrix.col(j)));
    return lists;
}

} // namespace dashpot
