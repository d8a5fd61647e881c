/* Times CHOLMOD, with its own best ordering, on a matrix that factorize.js wrote. Prints seconds and sizes as JSON. */
#include <cholmod.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void take(void *into, size_t size, size_t count, FILE *file) {
  if (!file || fread(into, size, count, file) != count) exit(2);
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  FILE *file = fopen(arguments[1], "rb");
  int sizes[2];
  take(sizes, sizeof(int), 2, file);

  cholmod_common common;
  cholmod_start(&common);
  common.supernodal = CHOLMOD_SUPERNODAL;
  /* The better of AMD and METIS. */
  common.nmethods = 2;
  common.method[0].ordering = CHOLMOD_AMD;
  common.method[1].ordering = CHOLMOD_METIS;
  cholmod_sparse *matrix = cholmod_allocate_sparse(sizes[0], sizes[0], sizes[1], 1, 1, -1, CHOLMOD_REAL, &common);
  take(matrix->p, sizeof(int), sizes[0] + 1, file);
  take(matrix->i, sizeof(int), sizes[1], file);
  take(matrix->x, sizeof(double), sizes[1], file);

  double start = now();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double symbolic = now() - start, numeric = INFINITY;
  for (int run = 0; run < atoi(arguments[2]); run++) {
    start = now();
    if (!cholmod_factorize(matrix, factor, &common) || common.status != CHOLMOD_OK) return 1;
    numeric = fmin(numeric, now() - start);
  }
  printf("{\"symbolic\": %f, \"numeric\": %f, \"entries\": %zu}\n", symbolic, numeric, factor->xsize);
  return 0;
}
