#version 330 core
// One direction of the blur that makes the glow.

uniform sampler2D source;
uniform vec2 stride;

in vec2 uv;
out vec4 light;

void main() {
  float sum = 0.0;
  float weights = 0.0;
  for (int n = -6; n <= 6; n++) {
    float weight = exp(-float(n * n) / 14.0);
    sum += weight * texture(source, uv + float(n) * stride).r;
    weights += weight;
  }
  light = vec4(sum / weights, 0.0, 0.0, 0.0);
}
