#version 330 core
// The light that a Gaussian spot leaves as it moves along a stroke. The sum of two strokes that
// meet is then that of one bent stroke, with no bead at the joint.

in vec2 place;
flat in float span;
flat in vec2 strength;

out vec4 light;

// Close to the Gaussian's integral.
float passed(float distance) {
  return smoothstep(-2.2, 2.2, distance);
}

void main() {
  float across = exp(-0.5 * place.y * place.y);
  float along = span > 0.0
      ? passed(place.x) - passed(place.x - span)
      : exp(-0.5 * place.x * place.x);
  light = vec4(strength * across * along, 0.0, 0.0);
}
