#!/usr/bin/env perl
# Prints inventory.json: the names of Perl/Tk's classes, documented methods, options, bindings and exports.
use strict;
use warnings;
use File::Basename qw(basename dirname);
use JSON::PP;
use Tk;

$SIG{__WARN__} = sub { };
my $folder = dirname($INC{'Tk/Widget.pm'});
my @BUILD_TOOLS = qw(MMtry MMutil MakeDepend install);
for my $module (map { basename($_, '.pm') } glob "$folder/*.pm") {
    eval "require Tk::$module" unless grep { $_ eq $module } @BUILD_TOOLS;
}
my $mw = MainWindow->new;

sub sorted { my %seen; [sort grep { !$seen{$_}++ } @_] }

# The names that a manual page calls as methods, or lists as items, and that the object has.
sub documented {
    my ($page, $object) = @_;
    my ($file) = grep { -e } "$folder/$page.pod", "$folder/$page.pm" or return;
    my $text = join '', map { /^=[a-z]/ .. /^=cut/ ? $_ : () } do { open my $in, '<', $file or die; <$in> };
    $text =~ s/E<gt>/>/g;
    $text =~ s/\b[BIC]<//g;
    # An item may be a subwidget, with the name of one of Tk's own subs.
    my @items = grep { !Tk->can($_) } $text =~ /^=(?:item|head2) +([A-Za-z]\w*)>? *(?:\(.*)?$/mg;
    my @names = ($text =~ /->\s*([A-Za-z]\w*)/g, @items);
    my $is_made = sub { Tk::Widget->can("Is$_[0]") || "Tk::$_[0]"->isa('Tk::Image') };
    @names = grep { !Tk->can($_) } @names if $object->isa('Tk::Image');
    return grep { $object->can($_) && !$is_made->($_) && !/^(new|Tk)$/ } @names;
}

sub options { sorted(map { $_->[0] =~ /^-(.*)/ } grep { ref } @_) }

# The method that each class binding names.
sub bindings {
    my ($tag) = @_;
    my %named;
    for my $sequence ($mw->bind($tag)) {
        my $callback = $mw->bind($tag, $sequence);
        my $head = $callback->isa('ARRAY') ? $callback->[0] : $callback->isa('SCALAR') ? $$callback : undef;
        $named{$sequence} = $head if defined $head && !ref $head;
    }
    return \%named;
}

my @widgets = grep { "Tk::$_"->isa('Tk::Widget') && $_ ne 'Widget' } map { /^Is(\w+)/ } keys %Tk::Widget::;
my @images = grep { "Tk::$_"->isa('Tk::Image') && $_ ne 'Image' } map { /^(\w+)::$/ } keys %Tk::;
my %NEEDS = (Pixmap => [-file => Tk->findINC('folder.xpm')], LabRadiobutton => [-radiobuttons => ['a']]);
my %classes;
for my $class (sort @widgets, @images) {
    my $made = eval { $mw->$class(@{$NEEDS{$class} // []}) };
    $classes{$class} = {methods => sorted(documented($class, $made // "Tk::$class")), options => options(eval { $made->configure })};
    $classes{$class}{bindings} = bindings(ref $made) if $made && $made->isa('Tk::Widget');
}

my @GENERAL = qw(Widget Wm MainWindow Clipboard Popup Scrolled Derived after bind bindtags chooseColor chooseDirectory event
    fileevent focus form getOpenFile grab grid mega messageBox option options pack palette place selection send tixWm);
$classes{MainWindow} = {methods => sorted(map { documented($_, $mw) } @GENERAL), options => options($mw->configure)};

# What has options within a widget: the class, the call that makes it, and the call that lists them.
my @PARTS = (
    (map { ['Canvas', ['create', $_, 0, 0, 9, 9], ['itemconfigure', 1]] } qw(arc grid line oval rectangle)),
    (map { ['Canvas', ['create', $_, 0, 0], ['itemconfigure', 1]] } qw(image text window)),
    ['Canvas', ['create', 'bitmap', 0, 0, -bitmap => 'info'], ['itemconfigure', 1]],
    ['Canvas', ['create', 'polygon', 0, 0, 9, 9, 0, 9], ['itemconfigure', 1]],
    (map { ['Menu', ['add', $_], ['entryconfigure', 'end']] } qw(cascade checkbutton command radiobutton separator)),
    (map { ['HList', ['add', 'a', -itemtype => $_], ['entryconfigure', 'a']] } qw(imagetext text)),
    ['HList', ['headerCreate', 0], ['headerConfigure', 0]],
    ['Listbox', ['insert', 0, 'a'], ['itemconfigure', 0]],
    ['NoteBook', ['add', 'a'], ['pageconfigure', 'a']],
    ['Text', ['tagAdd', 'a', '1.0'], ['tagConfigure', 'a']],
);
my @parts = map {
    my ($class, $make, $list) = @$_;
    my $widget = $mw->$class;
    my $call = sub { my ($method, @args) = @_; $widget->$method(@args) };
    $call->(@$make);
    +{class => $class, make => $make, list => $list, options => options($call->(@$list))};
} @PARTS;

my $json = JSON::PP->new->canonical->allow_nonref;
print "{\n\"classes\": {\n", join(",\n", map { "\"$_\": " . $json->encode($classes{$_}) } sort keys %classes), "\n},\n";
print "\"parts\": [\n", join(",\n", map { $json->encode($_) } @parts), "\n],\n";
print '"exports": ', $json->encode(sorted(@Tk::EXPORT, @Tk::EXPORT_OK)), "\n}\n";
