import dubbean from 'dubbean/vitest';
import { defineConfig } from 'vitest/config';

export default defineConfig({ plugins: [dubbean()] });
