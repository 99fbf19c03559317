import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folder, generated, git, write } from './trees.mjs';

/**
 * A depth-1 checkout of a pull request's test merge, and just enough of
 * GitHub's API to take a comment.
 */
export async function pullRequestRun(bundle) {
  const origin = generated(4);
  const base = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'checkout', '--quiet', '-b', 'topic');
  git(origin, 'commit', '--quiet', '--all', '--message=The edit');
  const head = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'checkout', '--quiet', '-b', 'merge', 'main');
  git(origin, 'merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  const [workspace, temp] = [folder(), folder()];
  git(
    workspace,
    'clone',
    '--quiet',
    '--depth=1',
    pathToFileURL(origin).href,
    '.',
  );

  const calls = [];
  const server = createServer((request, response) => {
    calls.push(request.method);
    const answer =
      request.method === 'POST'
        ? { id: 1 }
        : request.url.includes('/comments')
          ? []
          : { head: { sha: head } };
    request
      .resume()
      .on('end', () =>
        response
          .setHeader('content-type', 'application/json')
          .end(JSON.stringify(answer)),
      );
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  write(
    temp,
    'event.json',
    JSON.stringify({
      pull_request: {
        number: 1,
        head: { sha: head, ref: 'topic' },
        base: { sha: base, ref: 'main' },
      },
    }),
  );
  const env = {
    ...{
      INPUT_TOKEN: 'bench',
      GITHUB_REPOSITORY: 'org/api',
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: url,
    },
    ...{
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      GITHUB_SHA: git(origin, 'rev-parse', 'HEAD'),
    },
    ...{
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    },
  };
  return {
    args: [bundle],
    cwd: workspace,
    env,
    calls,
    before: () => calls.splice(0),
  };
}
