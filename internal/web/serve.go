package web

import (
	"bytes"
	"context"
	"errors"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"time"

	"navatlas/internal/catalog"
)

const (
	maxHeaderBytes = 64 << 10 // the URL included
	readTimeout    = 10 * time.Second
	workTimeout    = 45 * time.Second // the wait for a turn included
	writeTimeout   = 90 * time.Second
	idleTimeout    = 2 * time.Minute
	shutdownGrace  = 10 * time.Second

	contentSecurityPolicy = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)

// Serve answers requests until the context ends, and then lets those under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler: s.guarded(IsLoopback(listener.Addr())), ErrorLog: s.config.Log, MaxHeaderBytes: maxHeaderBytes,
		ReadTimeout: readTimeout, WriteTimeout: writeTimeout, IdleTimeout: idleTimeout,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close()
}

// IsLoopback reports whether only this machine can reach the address.
func IsLoopback(addr net.Addr) bool {
	tcp, ok := addr.(*net.TCPAddr)
	return ok && tcp.IP.IsLoopback()
}

func (s *Server) guarded(onLoopback bool) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", contentSecurityPolicy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "no-referrer")
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Cross-Origin-Opener-Policy", "same-origin")
		h.Set("Cache-Control", "no-cache")
		if onLoopback && !s.answersTo(r.Host) {
			http.Error(w, "This server answers only as localhost. Start it with --host NAME to allow another name.", http.StatusMisdirectedRequest)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), workTimeout)
		defer cancel()
		s.routes.ServeHTTP(w, r.WithContext(ctx))
	})
}

// answersTo guards against DNS rebinding, in which a web site points its own
// name at loopback and so may read the answers.
func (s *Server) answersTo(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	if ip, err := netip.ParseAddr(name); err == nil && ip.IsLoopback() {
		return true
	}
	same := func(allowed string) bool { return strings.EqualFold(allowed, name) }
	return same("localhost") || slices.ContainsFunc(s.config.Hosts, same)
}

// A semaphore holds a token for each piece of work under way.
type semaphore chan struct{}

func (s semaphore) acquire(ctx context.Context) error {
	select {
	case s <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (s semaphore) release() { <-s }

// limited makes a request wait for its turn, so that a burst costs time and not memory.
func (s *Server) limited(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if err := s.working.acquire(r.Context()); err != nil {
			if strings.HasPrefix(r.URL.Path, "/api/") {
				s.apiError(w, r, err)
			} else {
				s.errorPage(w, s.newVisit(r), err)
			}
			return
		}
		defer s.working.release()
		next(w, r)
	}
}

func serveAsset(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("name")
	content, err := files.ReadFile("assets/" + name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("ETag", `"`+catalog.Hash(content)+`"`)
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}
