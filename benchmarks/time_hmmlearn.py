"""The peer of SeriesSuite: MODEL.json ROWS ITERATIONS. Prints the median CPU ms of an iteration, and the last likelihood."""

import json
import statistics
import sys
import time

import numpy
from hmmlearn.hmm import GaussianHMM
from threadpoolctl import threadpool_limits

with open(sys.argv[1], encoding="utf-8") as file:
    model = json.load(file)
rows = numpy.fromfile(sys.argv[2], ">f8").astype(float).reshape(-1, len(model["columns"]))
hmm = GaussianHMM(
    len(model["states"]),
    covariance_type=model["emission"]["covariance"].replace("diagonal", "diag"),
    implementation="scaling",
    init_params="",
    covars_prior=0,
    n_iter=int(sys.argv[3]),
    tol=-numpy.inf,
)
hmm.startprob_ = numpy.array(model["start"])
hmm.transmat_ = numpy.array(model["transition"])
hmm.means_ = numpy.array(model["emission"]["means"])
hmm.covars_ = numpy.array(model["emission"]["covariances"])

# The monitor is told of the end of each iteration.
clock = []
report = hmm.monitor_.report
hmm.monitor_.report = lambda likelihood: (clock.append(time.process_time()), report(likelihood))
with threadpool_limits(1):
    hmm.fit(rows)
print(1000 * statistics.median(numpy.diff(clock)), hmm.monitor_.history[-1])
