package fetch

import (
	"context"
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/publicsuffix"
)

// IsURL reports whether an argument is meant as a URL and not as a path.
func IsURL(argument string) bool {
	scheme, _, found := strings.Cut(argument, "://")
	return found && len(scheme) > 1 && strings.Trim(strings.ToLower(scheme), "abcdefghijklmnopqrstuvwxyz") == ""
}

// CleanURL returns the one spelling under which a URL is fetched and stored, or
// an error if a Client would not fetch it.
func CleanURL(address string) (string, error) {
	u, err := resolve(&url.URL{}, address)
	if err != nil {
		return "", err
	}
	return u.String(), nil
}

func resolve(base *url.URL, reference string) (*url.URL, error) {
	u, err := base.Parse(strings.TrimSpace(reference))
	switch {
	case err == nil && u.User != nil:
		// The URL is stored, shown and exported, and a password would go with it.
		u.User = nil
		return nil, fmt.Errorf("%.200q must be given without user name and password", u)
	case err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "":
		return nil, fmt.Errorf("%.200q is not a URL that starts with https:// or http://", reference)
	}
	u.Host, u.Fragment, u.RawFragment = strings.ToLower(u.Host), "", ""
	u.RawQuery = strings.ReplaceAll(u.RawQuery, " ", "%20")
	if u.Path == "" {
		u.Path = "/"
	}
	return u, nil
}

// checkAddress keeps a web site from steering a request into the user's own
// network. Only the host that the user named may lie there.
func checkAddress(ctx context.Context, u *url.URL, named string) error {
	if u.Hostname() == named {
		return nil
	}
	// A name that does not resolve here is left to the request, or to its proxy.
	addresses, _ := net.DefaultResolver.LookupNetIP(ctx, "ip", u.Hostname())
	if slices.ContainsFunc(addresses, func(a netip.Addr) bool { return !a.Unmap().IsGlobalUnicast() || a.IsPrivate() }) {
		return fmt.Errorf("it leads to %s in a private network; give that URL itself if you mean it", u)
	}
	return nil
}

// sameSite reports whether two URLs share their registered domain, as
// www.example.de and netz.example.de do.
func sameSite(a, b *url.URL) bool { return site(a) == site(b) }

func site(u *url.URL) string {
	domain, err := publicsuffix.EffectiveTLDPlusOne(u.Hostname())
	if _, notIP := netip.ParseAddr(u.Hostname()); err != nil || notIP == nil {
		return u.Host
	}
	return domain
}
