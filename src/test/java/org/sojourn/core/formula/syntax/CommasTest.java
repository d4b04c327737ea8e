package org.sojourn.core.formula.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.testing.Projects;

class CommasTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min(price, 10,000)|true|min(price, 10000)",
                "max(0,10,000)|true|max(0,10000)",
                "min(x, 1,250,000.50)|true|min(x, 1250000.50)",
                "min(x, 1,000,500, y)|true|min(x, 1000500, y)",
                "10,000|true|10000",
                "rate_to_prob(0,05)|true|rate_to_prob(0.05)",
                "min(x, 0,025)|true|min(x, 0.025)",
                "min(x, 3,05%)|true|min(x, 3.05%)",
                "max(0, price - 1,500)|false|max(0, price - 1500)",
                "min(price,1,500)|false|min(price,1500)",
                "min(price, 1,250,500)|false|min(price, 1250500)",
                "gamma(mean=1,500,sd=20)|false|gamma(mean=1500,sd=20)",
                "rate_to_prob(0,5)|false|rate_to_prob(0.5)",
                "min(p, 0,95)|false|min(p, 0.95)"
            })
    void aCommaInANumberComesWithItsFix(String formula, boolean refused, String mended) {
        assertThat(findings(formula)).singleElement().satisfies(finding -> {
            assertThat(finding.isError()).isEqualTo(refused);
            assertThat(finding.remedy()).isInstanceOfSatisfying(Remedy.Rewrite.class, rewrite -> {
                assertThat(rewrite.appliedTo(formula)).contains(mended);
                assertThat(finding.message()).contains(rewrite.before(), rewrite.after());
            });
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"min(x, 1,050)|1050 or 1.050", "min(x,05)|05 after a comma", "min(x, 1.000,05)|05 after a comma"})
    void noFixIsGuessedAt(String formula, String advice) {
        assertThat(findings(formula)).singleElement().satisfies(finding -> {
            assertThat(finding.isError()).isTrue();
            assertThat(finding.message()).contains(advice);
            assertThat(finding.remedy()).isNull();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta(2,198)",
                "max(1,2)",
                "max(1,200)",
                "max(0,0.5)",
                "min(x,0)",
                "c(100,200,300)",
                "ifelse(x, 1,500)",
                "ifelse(x, 0,1)",
                "truncnormal(0,1, min = 0)",
                "weibull(2,365, unit = \"days\")",
                "min(x, 1, 500)",
                "min(x, y1,500)",
                "min(x, 0.1,500)",
                "ifelse(band == \"10,000\", max(2,198), 0)"
            })
    void argumentsAreLeftAlone(String formula) {
        assertThat(findings(formula)).isEmpty();
    }

    @Test
    void distributionsAreReadTheSameWay() {
        String parameter =
                "'states': [{'name': 'a', 'values': {'cost': 'x', 'qaly': 1}}], 'parameters': [{'name': 'x', 'value': 5000, 'distribution': '%s'}]";
        assertThat(Projects.problems(Projects.cohort(parameter.formatted("normal(5,000)"))))
                .anyMatch(problem -> problem.contains("Write 5000"));
        assertThat(Projects.problems(Projects.cohort(parameter.formatted("truncnormal(5000, 1,500)"))))
                .anyMatch(problem -> problem.contains("write 1500"));
    }

    private static List<Finding> findings(String formula) {
        return Syntax.of(Formula.of(formula)).findings();
    }
}
