import { z } from 'zod';

// The page's policy bars `eval`, which zod would otherwise try as soon as a schema is made.
z.config({ jitless: true });
