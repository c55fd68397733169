/* Encloses the integrals of batch.py over [0, 1] with Arb, to 1e-14. Each line of input is a kind and its parameter. */
#include <stdio.h>

#include "acb_calc.h"

typedef struct {
  int kind;
  acb_t p;
} problem;

/* Asked with order 1, it must give no finite value where the function is not analytic. */
static int integrand(acb_ptr y, const acb_t x, void *given, slong order, slong bits) {
  problem *own = given;
  acb_t t;
  acb_init(t);
  switch (own->kind) {
    case 0:
      acb_exp(t, x, bits);
      acb_mul(y, own->p, x, bits);
      acb_cos(y, y, bits);
      acb_div(y, y, t, bits);
      break;
    case 1:
    case 2:
      acb_set_d(t, own->kind == 1 ? 0.5 : 0.25);
      acb_sub(t, x, t, bits);
      acb_mul(t, t, own->p, bits);
      acb_sqr(t, t, bits);
      if (own->kind == 1) {
        acb_add_ui(t, t, 1, bits);
        acb_inv(y, t, bits);
      } else {
        acb_neg(t, t);
        acb_exp(y, t, bits);
      }
      break;
    case 3:
      acb_sub(t, x, own->p, bits);
      acb_real_abs(t, t, order != 0, bits);
      acb_exp(y, x, bits);
      acb_mul(y, y, t, bits);
      break;
    case 4:
      acb_sqr(t, x, bits);
      acb_mul(t, t, own->p, bits);
      acb_sin(y, t, bits);
      break;
    case 5:
      acb_sin(t, x, bits);
      acb_sub(t, t, own->p, bits);
      acb_real_heaviside(t, t, order != 0, bits);
      acb_mul(y, t, x, bits);
      break;
    default:
      acb_mul(t, own->p, x, bits);
      acb_exp(t, t, bits);
      acb_sqrt_analytic(y, x, order != 0, bits);
      acb_div(y, y, t, bits);
  }
  acb_clear(t);
  return 0;
}

int main(void) {
  problem own;
  char digits[32];
  acb_t zero, one, value;
  mag_t tolerance;
  acb_init(own.p);
  acb_init(zero);
  acb_init(one);
  acb_init(value);
  acb_one(one);
  mag_init(tolerance);
  mag_set_d(tolerance, 1e-15);
  while (scanf("%d %31s", &own.kind, digits) == 2) {
    arb_set_str(acb_realref(own.p), digits, 64);
    acb_calc_integrate(value, integrand, &own, zero, one, 47, tolerance, NULL, 64);
    printf("%.17g\n", arf_get_d(arb_midref(acb_realref(value)), ARF_RND_NEAR));
  }
  return 0;
}
