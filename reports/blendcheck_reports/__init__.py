"""The HTML report and the comparison of runs, built from results folders alone."""
