#version 330 core
// Phosphor lights at once and dies away slowly. Paint does not linger.

uniform sampler2D fresh;
uniform sampler2D before;
uniform float kept;

in vec2 uv;
out vec4 light;

void main() {
  vec2 now = texture(fresh, uv).rg;
  light = vec4(max(now.r, kept * texture(before, uv).r), now.g, 0.0, 0.0);
}
