import { idToken, takesToken } from "../admin/tokens.ts";
import type { Lifetime } from "../core/lifetime.ts";

/** The part of `@rails/activestorage` that uploads need. */
export interface ActiveStorage {
  DirectUpload: new (
    file: File,
    url: string,
    delegate?: {
      directUploadWillCreateBlobWithXHR?(request: XMLHttpRequest): void;
      directUploadWillStoreFileWithXHR?(request: XMLHttpRequest): void;
    },
  ) => { create(callback: (error: unknown, blob?: { signed_id: string }) => void): void };
}

export interface Upload {
  file: File;
  url: string;
  /** For the request to the app. The storage service never gets them. */
  headers: Record<string, string>;
  onProgress: (fraction: number) => void;
}

/** Sends a file to storage, and gives its signed id. It stops when `lifetime` ends. */
export function directUpload(
  lifetime: Lifetime,
  library: ActiveStorage,
  { file, url, headers, onProgress }: Upload,
): Promise<string> {
  // Active Storage sends each request right after showing it, so an abort has to wait until then.
  const tie = (request: XMLHttpRequest): void =>
    queueMicrotask(() => (lifetime.signal.aborted ? request.abort() : lifetime.onEnd(() => request.abort())));

  return new Promise((resolve, reject) => {
    new library.DirectUpload(file, url, {
      directUploadWillCreateBlobWithXHR(request) {
        for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
        const hasOwn = Object.keys(headers).some((name) => /^authorization$/i.test(name));
        if (!hasOwn && takesToken(url)) sendWithToken(lifetime, request, reject);
        // A redirect to a login page is a success to Active Storage, which then never calls back.
        request.onload = () => {
          if (!request.response) reject(new Error(`${url} did not answer with JSON.`));
        };
        tie(request);
      },
      directUploadWillStoreFileWithXHR(request) {
        request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || 1));
        tie(request);
      },
    }).create((error, blob) => (blob ? resolve(blob.signed_id) : reject(new Error(String(error)))));
  });
}

/** The token is asked for at the last moment, because it lasts a minute and a large file's checksum may take longer. */
function sendWithToken(lifetime: Lifetime, request: XMLHttpRequest, fail: (error: unknown) => void): void {
  const send = request.send.bind(request);
  request.send = (body) => {
    idToken()
      .then((token) => {
        if (lifetime.signal.aborted) return;
        request.setRequestHeader("Authorization", `Bearer ${token}`);
        send(body);
      })
      .catch(fail);
  };
}
