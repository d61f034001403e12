import test from 'ava';
import { testPage } from '../support/manual.ts';

testPage(test, 'docs/repairs.md');
testPage(test, 'docs/outsidein.md');
